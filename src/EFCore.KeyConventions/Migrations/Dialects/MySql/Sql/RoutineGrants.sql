-- MySQL drops a routine's grants with it.
SELECT REPLACE(proc_priv, 'Grant', 'Grant Option'), CONCAT(QUOTE(user), '@', QUOTE(host))
FROM mysql.procs_priv
WHERE db = {{schema}} AND routine_name = {{routine}} AND routine_type = {{kind}}
