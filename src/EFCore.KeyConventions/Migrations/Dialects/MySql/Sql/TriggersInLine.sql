-- The triggers that fire at the same moment as this one, in their order.
SELECT t.trigger_name
FROM information_schema.triggers t
JOIN information_schema.triggers own USING (action_timing, event_manipulation)
WHERE t.event_object_schema = {{schema}} AND t.event_object_table = {{table}}
    AND own.event_object_schema = {{schema}} AND own.event_object_table = {{table}} AND own.trigger_name = {{trigger}}
ORDER BY t.action_order
