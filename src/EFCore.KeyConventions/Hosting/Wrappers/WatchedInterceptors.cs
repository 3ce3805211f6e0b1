using EFCore.KeyConventions.Auditing;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Hosting.Wrappers;

/// <summary>Has the app's save interceptors watched, if it has any, so that an early stamp ends with its save.</summary>
internal sealed class WatchedInterceptors(IServiceProvider services, WrappedServices wrapped) : IInterceptors
{
    private WatchedSaveInterceptor? _watched;

    // EF's loggers take this service before the context has its options.
    private IInterceptors Inner =>
        field ??= wrapped.Create<IInterceptors>(services, services.GetRequiredService<IDbContextOptions>());

    public TInterceptor? Aggregate<TInterceptor>()
        where TInterceptor : class, IInterceptor
    {
        var interceptor = Inner.Aggregate<TInterceptor>();
        if (typeof(TInterceptor) != typeof(ISaveChangesInterceptor) || interceptor is not ISaveChangesInterceptor saves)
        {
            return interceptor;
        }

        _watched ??= new WatchedSaveInterceptor(saves, services.GetRequiredService<ContextStamper>());
        return _watched as TInterceptor;
    }
}
