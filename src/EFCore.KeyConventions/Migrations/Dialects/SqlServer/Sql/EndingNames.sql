SELECT N'index', changed.number, objects.name, objects.new_name
FROM ({{objects}}) AS objects
JOIN ({{numbered}}) AS changed (number, relation) ON changed.relation = objects.relation
WHERE objects.new_name IS NULL OR objects.name <> objects.new_name
