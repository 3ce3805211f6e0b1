using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Audit;

namespace EFCore.KeyConventions.Migrations.Pairing;

/// <summary>Decides whether an added audit column and a property of the same name are one column.</summary>
/// <remarks>
/// They are if a class only declares <c>CreatedBy</c>, to read it. They are not if it renames <c>Author</c> to
/// <c>CreatedBy</c>: plain EF would keep the authors.
/// </remarks>
/// <param name="source">The table before.</param>
/// <param name="target">The table after.</param>
/// <param name="pairs">Its columns from old to new, which this corrects.</param>
internal sealed class AddedAuditColumns(ITable source, ITable target, Dictionary<IColumn, IColumn> pairs)
{
    /// <returns>The added audit columns that are dropped or created instead.</returns>
    public List<IColumn> SeparateFromProperties()
    {
        var separated = new List<IColumn>();
        foreach (var (from, to) in pairs.Where(IsMixed).ToList())
        {
            var (added, own) = AuditAnnotations.IsAdded(from) ? (from, to) : (to, from);
            var renamed = OtherNameOf(own);
            if (renamed is null && CanHoldValuesOf(own, added))
            {
                continue;
            }

            pairs.Remove(from);
            separated.Add(added);
            if (renamed is not null)
            {
                pairs.Add(own == from ? own : renamed, own == from ? renamed : own);
            }
        }

        return separated;
    }

    private static bool IsMixed(KeyValuePair<IColumn, IColumn> pair) =>
        AuditAnnotations.IsAdded(pair.Key) != AuditAnnotations.IsAdded(pair.Value);

    private static bool CanHoldValuesOf(IColumn own, IColumn added) =>
        AuditAnnotations.ColumnOf(own) is not null
        || own.StoreType == added.StoreType
        || TypeOf(own) == TypeOf(added)
        || (AuditTypes.IsTime(TypeOf(own)) && AuditTypes.IsTime(TypeOf(added)));

    private static Type TypeOf(IColumn column) => AuditTypes.WithoutNullable(column.ProviderClrType);

    /// <summary>A like column of the other model that no other rename accounts for.</summary>
    private IColumn? OtherNameOf(IColumn own)
    {
        var others = UnpairedLike(own, own.Table == source ? target : source);
        return others.Count > UnpairedLike(own, own.Table).Count ? others[0] : null;
    }

    private List<IColumn> UnpairedLike(IColumn own, ITable table) =>
        [
            .. ModelPairing
                .InPlainOrder(table.Columns)
                .Where(column =>
                    !pairs.ContainsKey(column) && !pairs.ContainsValue(column) && !AuditAnnotations.IsAdded(column)
                )
                .Where(column =>
                    (column.StoreType, column.IsNullable, TypeOf(column))
                    == (own.StoreType, own.IsNullable, TypeOf(own))
                ),
        ];
}
