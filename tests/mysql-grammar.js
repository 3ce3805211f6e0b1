// Reads one script on each line, as JSON, and answers with a line that lists what MySQL's grammar refuses in it.
const parser = new (require('ts-mysql-parser').default)({ version: '8.0.19' });
const literal = /'(?:[^'\\]|''|\\.)*'/gs;
const prepared = new RegExp(`(${literal.source})(?:, 'DO 0'\\))?$`, 's');
const parsed = new Set();

function errorsIn(statement) {
    const sql = statement.replace(/^\s*--.*$/gm, '').trim();
    const text = /^SET @`(step` = IF\(|next` = )/.test(sql) && prepared.exec(sql)?.[1];
    const inner = text ? errorsIn(text.slice(1, -1).replace(/''|\\./gs, escape => escape[1])) : [];

    // The parser is slow, and most statements differ only in their names, or in how many rows of them they have.
    const shape = sql.replace(literal, "''").replace(/`[^`]*`/g, '``').replace(/^(.*\n)\1+/gm, '$1');
    if (sql === '' || parsed.has(shape)) {
        return inner;
    }

    // MySQL 8.0.19 takes DROP CONSTRAINT and DROP CHECK, which this grammar lacks.
    const { lexerError, parserError } = parser.parse(sql.replace(/ DROP (CONSTRAINT|CHECK) /, ' DROP FOREIGN KEY '));
    if (lexerError || parserError) {
        return [...inner, `${(lexerError || parserError).message}, in: ${sql.slice(0, 200)}`];
    }

    parsed.add(shape);
    return inner;
}

require('readline').createInterface({ input: process.stdin }).on('line', line => {
    const statements = parser.splitStatements(JSON.parse(line));
    console.log(JSON.stringify(statements.flatMap(statement => errorsIn(statement.text))));
});
