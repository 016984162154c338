export const id = 16;
export const ids = [16];
export const modules = {

/***/ 8016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

// EXTERNAL MODULE: ./build/gate/queues.js
var queues = __webpack_require__(2572);
// EXTERNAL MODULE: ./build/gate/report.js
var gate_report = __webpack_require__(482);
// EXTERNAL MODULE: ./build/text/words.js
var text_words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/report/changes.js
var changes = __webpack_require__(4662);
// EXTERNAL MODULE: ./build/report/headline.js
var headline = __webpack_require__(2251);
;// CONCATENATED MODULE: ./build/report/inline.js
// Text for Markdown. Whatever the queue's writer controls goes in code, where it forms no markup, link or mention.

const LONGEST = 4000;
/** A quotation or a word, between the punctuation around it. */
const TOKEN = /(?<=^|\s)(\(?)(?:"(.{1,1000}?)"|(\S+?))([.,:;?)]{0,3})(?=\s|$)/g;
/** Letters, or a number that is too short for a commit's id. */
const PLAIN_WORD = /^(?![a-f]{7,}$)(?:[a-z]+(?:['-][a-z]+)*|\d{1,6}|\d{1,3}(?:,\d{3})+)$/i;
/** Safe in a table's cell too, which a bar would end even inside code. */
function code(text) {
    return span(text.replaceAll('|', '\\x7c'));
}
/** Code outside a table. */
function span(text) {
    if (text === '')
        return '';
    if (/^[\w.+/-][\w.+/ -]*$/.test(text) && text.length < 1000)
        return `\`${text}\``;
    const safe = (0,text_words/* printable */.g$)((0,text_words/* shorten */.ml)(text, LONGEST));
    const fence = '`'.repeat(longestTicks(safe) + 1);
    return `${fence} ${safe} ${fence}`;
}
function codeBlock(lines) {
    const text = (0,text_words/* shorten */.ml)(lines.map(text_words/* printable */.g$).join('\n'), 2 * LONGEST);
    const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1));
    return `${fence}text\n${text}\n${fence}`;
}
/**
 * A sentence that wraps. A stranger's text may stand anywhere in it, and may hold quotes, so only
 * plain words stay outside code.
 */
function prose(sentence, asCode = span) {
    return (0,text_words/* shorten */.ml)((0,text_words/* printable */.g$)(sentence), LONGEST).replace(TOKEN, (token, before, quoted, word, after) => quoted === undefined && PLAIN_WORD.test(word) ? token : `${before}${asCode(quoted ?? word)}${after}`);
}
function longestTicks(text) {
    return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}

// EXTERNAL MODULE: ./build/report/fixes.js
var report_fixes = __webpack_require__(1212);
// EXTERNAL MODULE: ./build/report/needs.js
var report_needs = __webpack_require__(7586);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/report/clashes.js
var report_clashes = __webpack_require__(1554);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/report/fold.js
var fold = __webpack_require__(6888);
;// CONCATENATED MODULE: ./build/report/finding-block.js
// One finding in Markdown.



const SEVERITY_MARKS = { error: '\u274c', warning: '\u26a0\ufe0f', notice: '\u2139\ufe0f' };
/** Sentences wrap. Only lines of the patch and the source, whose white space counts, stand in a block. */
function findingBlock(finding) {
    const { severity, rule, file, message, excerpt, line } = finding;
    const [first = '', ...details] = [...message.split('\n'), ...(0,fold/* relatedLines */.N)(finding)];
    const place = file === undefined ? '' : ` ${span((0,errors/* formatPlace */.dE)({ file, line }))}`;
    const isVerbatim = (detail) => /^ *(expected|found|lacks): /.test(detail);
    const sentences = details
        .filter((detail) => !isVerbatim(detail))
        .map((detail) => {
        const [, label, value = ''] = /^ *([a-z][a-z ]{0,10}): (.*)$/s.exec(detail) ?? [];
        if (label === 'fix')
            return prose(value);
        return label ? `${label}: ${span(value)}` : prose(detail.trim());
    });
    // A hunk's header tells less than the message does.
    const quoted = excerpt === undefined || excerpt.startsWith('@@ -') ? [] : [`${line} | ${excerpt}`];
    const verbatim = [...quoted, ...details.filter(isVerbatim)];
    return [
        `${SEVERITY_MARKS[severity]} **${severity}**${place} [${rule}]${finding.new ? ' **new**' : ''}<br>${prose(first)}`,
        verbatim.length > 0 ? codeBlock(verbatim) : '',
        sentences.map((sentence) => `- ${sentence}`).join('\n'),
    ]
        .filter(Boolean)
        .map((part) => `${part}\n\n`)
        .join('');
}

// EXTERNAL MODULE: ./build/report/section.js
var section = __webpack_require__(592);
;// CONCATENATED MODULE: ./build/report/needs-table.js
// The summary's table of the patches that need something.





const SHARED_FROM = 5;
const TASK_MARKS = {
    drop: '\ud83d\uddd1\ufe0f',
    'guard off': '\ud83d\uddd1\ufe0f',
    'look at': '\ud83d\udd0d',
    rebase: '\u274c',
    'rebase or guard': '\u274c',
    mend: '\u274c',
    refresh: '\u26a0\ufe0f',
    retry: '\u23f8\ufe0f',
};
function needsTable(needs, hasClashTable) {
    return (0,section/* table */.tp)('', ['To do', 'Patch', 'Why'], rowsOf(needs, hasClashTable), needCells, ['row', 'rows'], false);
}
/** Many patches of which the same is to be said share a row, so that they do not bury the others. */
function rowsOf(needs, hasClashTable) {
    const rows = new Map();
    for (const need of needs) {
        const { task, findings } = need;
        const errors = findings.filter(({ severity }) => severity === 'error');
        const onlyClashes = hasClashTable && task === 'rebase or guard' && errors.length > 0 && errors.every(gate_report/* isClash */.KV);
        const reason = onlyClashes ? 'The guards clash, as the next table shows.' : (0,report_needs/* reasonOf */.A3)(need);
        (0,collections/* remembered */.HK)(rows, `${task}\n${reason}`, () => ({ task, reason, needs: [] })).needs.push(need);
    }
    return [...rows.values()].flatMap((row) => {
        const size = row.needs.length < SHARED_FROM ? 1 : section/* MOST_IN_A_CELL */.VG;
        return Array.from({ length: Math.ceil(row.needs.length / size) }, (_, at) => ({
            ...row,
            needs: row.needs.slice(at * size, (at + 1) * size),
        }));
    });
}
function needCells({ task, reason, needs }) {
    const label = `${TASK_MARKS[task]} ${task}`;
    const names = needs.map(({ fate, findings }) => code(fate.name) + (findings.some((each) => each.new) ? ' (new)' : ''));
    const patches = names.length > 1
        ? `<details><summary>${names.length} patches</summary>${names.join('<br>')}</details>`
        : names[0];
    return `${label.replaceAll(' ', '&nbsp;')} | ${patches} | ${prose(reason, code)}`;
}

;// CONCATENATED MODULE: ./build/report/summary-sections.js
// The parts of the summary below its opening, in their order.












const MOST_OPEN_FINDINGS = 10;
const PATCHES = ['patch', 'patches'];
const FATE_CELLS = {
    untried: '',
    applies: '\u2705',
    drifted: '\u26a0\ufe0f fuzz',
    merged: '\ud83d\uddd1\ufe0f merged',
    'partly-merged': '\ud83d\udd0d partly merged',
    blocked: '\u23f8\ufe0f blocked',
    conflicts: '\u274c conflicts',
    broken: '\u274c broken',
};
function sectionsOf(verdict, { needs, others }) {
    const { report } = verdict;
    const { findings, comparison, fixes } = report;
    const clashes = (0,report_clashes/* clashTable */.o)(findings);
    const rest = (0,fold/* foldFindings */.U)(others);
    const hasErrors = rest.some(({ severity }) => severity === 'error');
    const isAside = needs.length > 0 && !hasErrors;
    return [
        (0,section/* table */.tp)('Fixed', ['Patch', 'Change'], (0,report_fixes/* fixedLines */.QX)(report), patchAndWords, PATCHES, needs.length > 0 || undefined),
        needsTable(needs, clashes.length > 0),
        (0,section/* table */.tp)('Guards that clash', ['Guard', 'Fails together with'], clashes, ({ guard, others }) => `${code(guard)} | ${some(others)}`, ['guard', 'guards'], false),
        (0,section/* table */.tp)('Not fixed', ['Patch', 'Why'], (0,report_fixes/* unfixedLines */.BR)(report), patchAndWords, ['row', 'rows']),
        ...[...(0,report_needs/* byTask */.Pp)(needs)].map(([task, group]) => findingList(`Details: ${task} ${(0,text_words/* withCommas */.rX)(group.length)}`, (0,fold/* foldFindings */.U)(group.flatMap((need) => need.findings)), true)),
        findingList(`${needs.length > 0 ? 'Other findings' : 'Findings'} (${(0,text_words/* withCommas */.rX)(rest.length)})`, rest, isAside || (!hasErrors && rest.length > MOST_OPEN_FINDINGS)),
        sourcesTable(report),
        (0,section/* table */.tp)('Changes from the base', ['Change', 'Of', 'Detail'], comparison ? (0,changes/* changeLines */.O)(comparison) : [], ([label, subject, detail = '']) => `${label} | ${code(subject)} | ${code(detail)}`, ['change', 'changes']),
        ...planTables(verdict, findings.length > 0 || Boolean(fixes?.length)),
    ].filter(({ count }) => count > 0);
}
function patchAndWords([patch, words]) {
    return `${code(patch)} | ${prose(words, code)}`;
}
function some(items) {
    const rest = items.length - section/* MOST_IN_A_CELL */.VG;
    return (items.slice(0, section/* MOST_IN_A_CELL */.VG).map(code).join(', ') + (rest > 0 ? ` and ${(0,text_words/* withCommas */.rX)(rest)} more` : ''));
}
function sourcesTable({ sources = [], fates }) {
    return (0,section/* table */.tp)('Patches against sources', ['Patch', ...sources.map(({ guard }) => code(guard))], sources.length > 0 ? [...fates.entries()] : [], ([at, { name }]) => [code(name), ...sources.map((source) => FATE_CELLS[source.fates[at]?.fate ?? 'untried'])].join(' | '), PATCHES);
}
function planTables({ report, listing }, isAside) {
    const { include } = report.matrix;
    const varying = include.length > 1 ? listing.filter(({ rows }) => rows) : [];
    const marks = new Map();
    const marksOf = (rows) => (0,collections/* remembered */.HK)(marks, rows, () => rows.map((has) => (has ? 'x' : '')).join('|'));
    const resultOf = (at, reason) => {
        const fate = report.fates[at];
        if ((0,report_needs/* fails */.c6)(fate))
            return `**fails:** ${(0,report_needs/* taskOf */.Xb)(fate)}`;
        return reason === undefined ? (0,headline/* plannedWord */.f7)(report) : `skipped: ${code(reason)}`;
    };
    return [
        (0,section/* table */.tp)('Plan', ['Patch', 'Guards', 'Result'], listing, ({ name, guards, reason }, at) => `${code(name)} | ${code(guards)} | ${resultOf(at, reason)}`, PATCHES, isAside || undefined),
        (0,section/* table */.tp)('Patches that differ between matrix rows', ['Patch', ...include.map(({ name }) => code((0,text_words/* shorten */.ml)(name, 60)))], varying, ({ name, rows }) => `${code(name)} | ${marksOf(rows)}`, PATCHES, isAside || undefined),
    ];
}
function findingList(title, findings, folded) {
    return (0,section/* section */.uW)(title, findings, findingBlock, ['finding', 'findings'], folded);
}

;// CONCATENATED MODULE: ./build/report/markdown.js







/** Kept free for the foot of a section, and for the line that says what is left out. */
const RESERVE = 150;
/** The smallest selection that fails, which need not be the planned one. */
function failingSelection({ result, findings, fates, plan, tried, matrix }) {
    if (result === 'pass')
        return '';
    const worst = findings.filter(({ severity }) => severity === findings[0].severity);
    const found = worst.map(({ selection }) => selection).filter((selection) => selection !== undefined);
    if (tried === 'selection' && matrix.include.length > 1 && fates.some(report_needs/* fails */.c6))
        found.push(plan.guards);
    const [smallest] = found.sort((a, b) => a.length - b.length);
    if (!smallest || (smallest.length === 0 && matrix.include.length === 1))
        return '';
    const others = new Set(found.map(text_words/* describeSelection */.e9)).size - 1;
    return ` with ${(0,report_needs/* nameOfSelection */.R1)(smallest, code)}${others > 0 ? ` and ${(0,text_words/* counted */.hS)(others, 'other selection')}` : ''}`;
}
function opening(report, needs, title) {
    const { result, plan, comparison } = report;
    const heading = `## ${title ?? `qgate: ${result === 'pass' ? '\u2705 pass' : '\u274c fail'}`}${failingSelection(report)}`;
    if (plan.queue === '')
        return `${heading}\n\nThe queue could not be checked.\n`;
    const hasGuards = plan.guards.length > 0 || plan.skipped.length > 0 || report.matrix.include.length > 1;
    const selected = hasGuards ? `, planned with ${code((0,text_words/* describeSelection */.e9)(plan.guards))}` : '';
    const queue = `${title ? 'The queue' : code(plan.queue)} (${plan.dialect})${selected}`;
    const unchanged = comparison && (0,changes/* changeLines */.O)(comparison).length === 0 ? ' The queue is the same as on the base.' : '';
    const toDo = (0,headline/* work */.oJ)(report, needs);
    const paragraphs = [
        heading,
        [(0,headline/* whatWasTried */.ms)(report), toDo && `**${toDo}**`, (0,report_fixes/* fixOffer */.KH)(report, code)].filter(Boolean).join(' '),
        `${queue}: ${(0,headline/* counts */.tQ)(report)}${unchanged}`,
    ];
    return `${paragraphs.join('\n\n')}\n`;
}
/**
 * At most `mostBytes` long. What does not fit is counted, and `elsewhere` says where to find it.
 * `title` is Markdown that heads one queue among many.
 */
function renderMarkdown(verdict, mostBytes, elsewhere, title) {
    const needs = (0,report_needs/* needsOf */.hN)(verdict.report);
    const sections = sectionsOf(verdict, needs);
    const parts = [opening(verdict.report, needs.needs, title)];
    let room = mostBytes - Buffer.byteLength(parts[0]) - RESERVE * sections.length;
    for (const [at, { head, item, count, noun, foot }] of sections.entries()) {
        // No section may crowd out all that follow.
        const keptFree = at < sections.length - 1 ? room / 3 : 0;
        let shown = 0;
        for (; shown < count; shown++) {
            const text = shown === 0 ? head + item(0) : item(shown);
            const size = Buffer.byteLength(text);
            if (size > room - keptFree)
                break;
            parts.push(text);
            room -= size;
        }
        if (shown > 0)
            parts.push(foot);
        if (shown < count) {
            parts.push(`\n${(0,text_words/* counted */.hS)(count - shown, ...noun)} left out for lack of room: see ${elsewhere}.\n`);
        }
    }
    return parts.join('');
}

// EXTERNAL MODULE: ./build/report/text.js + 1 modules
var report_text = __webpack_require__(4566);
;// CONCATENATED MODULE: ./build/report/queues.js
// The log and the summary of many queues: those that fail come first, and those that are fine are only counted.









/** Less than this shows too little of a queue to be of use. */
const LEAST_FOR_A_QUEUE = 4000;
/** Kept free for the lines that say what is left out. */
const queues_RESERVE = 400;
const isFailed = ({ result }) => result === 'fail';
const isChanged = (report) => (report.comparison !== undefined && (0,changes/* changeLines */.O)(report.comparison).length > 0) ||
    Boolean(report.fixes?.length);
/** The queues that someone should look at, in the order of need. */
function notable(verdicts) {
    const rankOf = ({ report }) => [isFailed(report), isChanged(report), report.findings.length > 0].indexOf(true);
    return verdicts.filter((verdict) => rankOf(verdict) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
}
/** The verdict in sentences that hold no text from the queues. */
function tally({ verdicts }) {
    const reports = verdicts.map(({ report }) => report);
    const count = (holds) => reports.filter(holds).length;
    const groups = [
        [count(isFailed), 'failing'],
        [count((report) => !isFailed(report) && report.findings.length > 0), 'passing with findings'],
        [count((report) => !isFailed(report) && report.findings.length === 0), 'fine'],
    ];
    const patches = reports.reduce((sum, { plan }) => sum + plan.patches.length + plan.skipped.length, 0);
    const parts = groups.filter(([size]) => size > 0).map(([size, words]) => `${(0,text_words/* withCommas */.rX)(size)} ${words}`);
    const sentences = [
        `${(0,text_words/* counted */.hS)(reports.length, 'queue')}, ${(0,text_words/* counted */.hS)(patches, 'patch', 'patches')}: ${parts.join(', ')}.`,
    ];
    if (count(queues/* isProven */.nn) > 0)
        sentences.push(`${(0,text_words/* withCommas */.rX)(count(queues/* isProven */.nn))} proven.`);
    if (count(({ comparison }) => comparison) > 0) {
        sentences.push(`${(0,text_words/* withCommas */.rX)(count((report) => (0,gate_report/* changedMatrix */.yZ)(report).include.length))} changed from the base.`);
    }
    if (reports.every(({ applied }) => applied === 'files')) {
        sentences.push('The plans were applied to the files.');
    }
    if (reports.every(({ applied }) => applied === 'commits'))
        sentences.push('The plans were committed.');
    return sentences.join(' ');
}
function brief(report) {
    return `${(0,headline/* counts */.tQ)(report)} ${(0,headline/* work */.oJ)(report, (0,report_needs/* needsOf */.hN)(report).needs)}`.trimEnd();
}
function blocksOfQueues(outcome, colours) {
    const blocks = notable(outcome.verdicts).flatMap((verdict) => {
        const { report } = verdict;
        const own = (0,queues/* couldNotRun */.Mn)(report)
            ? [{ text: (0,report_text/* renderFinding */.Kj)(report.findings[0], colours) }]
            : (0,report_text/* blocksOf */.SH)(verdict, colours);
        return [{ text: colours.bold(`== ${(0,text_words/* printable */.g$)(report.plan.queue)}`) }, ...own];
    });
    const result = (0,queues/* resultOf */.Bg)(outcome) === 'pass' ? colours.green('pass') : colours.red('fail');
    return [...blocks, { text: `${colours.bold(result)}: ${tally(outcome)}` }];
}
/** At most `mostBytes` long. What does not fit is counted, and `elsewhere` says where to find it. */
function renderQueuesMarkdown(outcome, mostBytes, elsewhere) {
    const shown = notable(outcome.verdicts);
    const markOf = (report) => isFailed(report) ? '\u274c' : report.findings.length > 0 ? '\u26a0\ufe0f' : '\u2705';
    const parts = [`## qgate: ${(0,queues/* resultOf */.Bg)(outcome) === 'pass' ? '\u2705 pass' : '\u274c fail'}\n\n${tally(outcome)}\n`];
    let room = mostBytes - Buffer.byteLength(parts.join('')) - 2 * queues_RESERVE;
    const add = (text, keptFree = 0) => {
        const fits = Buffer.byteLength(text) <= room - keptFree;
        if (fits)
            room -= Buffer.byteLength(parts[parts.push(text) - 1]);
        return fits;
    };
    const sayLeftOut = (firstLeft, what) => {
        if (firstLeft < 0)
            return;
        parts.push(`\n${what} of ${(0,text_words/* counted */.hS)(shown.length - firstLeft, 'more queue')} left out for lack of room: see ${elsewhere}.\n`);
    };
    if (shown.length > 1) {
        add('\n| | Queue | Result |\n| --- | --- | --- |\n');
        const half = room / 2;
        const rowOf = ({ report }) => `| ${markOf(report)} | ${code(report.plan.queue)} | ${(0,queues/* couldNotRun */.Mn)(report) ? 'It could not be read.' : brief(report)} |\n`;
        sayLeftOut(shown.findIndex((verdict) => !add(rowOf(verdict), half)), 'The rows');
    }
    const firstLeft = shown.findIndex((verdict, at) => {
        // What one queue does not need goes to those after it.
        const share = Math.floor(Math.max(LEAST_FOR_A_QUEUE, room / (shown.length - at)));
        const title = `${markOf(verdict.report)} ${code(verdict.report.plan.queue)}`;
        return !add(`\n${renderMarkdown(verdict, share - 1, elsewhere, title)}`);
    });
    sayLeftOut(firstLeft, 'The details');
    return parts.join('');
}


__webpack_exports__.blocksOfQueues = blocksOfQueues;
__webpack_exports__.renderQueuesMarkdown = renderQueuesMarkdown;
/***/ })

};

