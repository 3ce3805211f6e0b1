BEGIN TRY
{{check}}
END TRY BEGIN CATCH
    -- SSMS goes on at the next GO after an error, so the rest of the script is switched off.
    DECLARE @keyconventions_error nvarchar(2048) = ERROR_MESSAGE();
    IF @@TRANCOUNT > 0 ROLLBACK;
    RAISERROR(N'%s Before you try again in this session, run SET NOEXEC OFF.', 16, 1, @keyconventions_error);
    SET NOEXEC ON;
END CATCH;
