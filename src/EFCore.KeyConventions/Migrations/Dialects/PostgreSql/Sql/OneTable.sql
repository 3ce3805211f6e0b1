BEGIN
    BEGIN
        -- A step is skipped if it is done, or if the check or an earlier step has failed. Other instances wait here.
        UPDATE {{progress}} SET done = {{done}} + 1 WHERE done = {{done}};
        IF NOT FOUND THEN RETURN; END IF;
    EXCEPTION WHEN undefined_table THEN RETURN;
    END;

    {{statements}}
EXCEPTION WHEN OTHERS OR query_canceled THEN
    RAISE USING ERRCODE = SQLSTATE, MESSAGE = {{how_far}}
        || replace(SQLERRM, 'Nothing was changed. ', '');
END
