export const id = 143;
export const ids = [143];
export const modules = {

/***/ 1215:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assignGuards: () => (/* binding */ assignGuards)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_checks_guards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6122);
/* harmony import */ var _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4518);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4614);
/* harmony import */ var _series_edit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8042);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7773);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6883);
/* harmony import */ var _workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3134);









/** Replaces the guards of one patch in the series file, and gives warnings about the new ones. */
async function assignGuards({ files, path, series, config }, { name, line, pattern }, guards) {
    if (series.dialect === 'suse') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('git qguard does not edit the suse dialect, where a guard can cover several patches. Edit the file by hand.', { file: path });
    }
    if (pattern !== undefined) {
        const where = series.implied
            ? `Write ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(pattern)} into a file ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .parentOf */ .gN)(path), 'series'))}, and give the patch a line there`
            : 'Give it a line of its own';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)} comes from the pattern ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(pattern)}, whose guards it shares. ${where}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(`${name} ${guards.map((guard) => `#${(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .formatGuard */ .RP)(guard)}`).join(' ')}`.trim())}. ` +
            'The pattern then leaves it out, and it goes on where its line stands.', series.implied ? undefined : { file: path, line });
    }
    const distinct = (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .distinctGuards */ .Pw)(guards);
    let edited = series;
    await (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_6__/* .editText */ .i1)(files.locate(path), (text) => {
        // Another command may have written since the series was read.
        const listings = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSeries */ .P)(text, series.dialect, path).entries.filter((entry) => entry.name === name);
        const entry = listings.find((each) => each.line === line) ?? listings[0];
        if (!entry)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)} has just left the series.`);
        const result = (0,_series_edit_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceGuards */ .$r)(text, entry, distinct);
        edited = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSeries */ .P)(result, series.dialect, path);
        return result;
    });
    const unrated = (0,_gate_checks_guards_js__WEBPACK_IMPORTED_MODULE_1__/* .checkGuards */ .hK)({ path, series: edited, config }, new _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_2__/* .QueueGuards */ .k(edited, config));
    return unrated.filter(({ patch }) => patch === name).map(({ message }) => `warning: ${message}`);
}


/***/ }),

/***/ 8042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ replaceGuards),
/* harmony export */   ew: () => (/* binding */ insertNames),
/* harmony export */   nw: () => (/* binding */ removeEntries)
/* harmony export */ });
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4614);
/* harmony import */ var _mq_line_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5030);


const CONTINUED = /^(?:(?!(?<!\S)#).)*\\(?:\s+#.*)?$/;
/** Each line with its line end. */
function linesOf(text) {
    return text === '' ? [] : text.split(/(?<=\n|\r(?!\n))/);
}
/** The first and last line of an entry. In the suse dialect, a backslash joins a line to the next. */
function extentOf({ dialect, lines }, { line }) {
    const continues = (at) => dialect === 'suse' && CONTINUED.test(lines[at - 1] ?? '');
    let [first, last] = [line, line];
    while (continues(first - 1))
        first--;
    while (continues(last) && last < lines.length)
        last++;
    return [first, last];
}
/**
 * The series text without these entries, which must have been read from it. A line goes whole, with its
 * guards and its remark, unless it lists another patch too. Every other character stays.
 */
function removeEntries(text, series, entries) {
    const lines = linesOf(text);
    const leaving = new Set(entries.map(({ index }) => index));
    const inUse = new Set(series.entries.filter(({ index }) => !leaving.has(index)).map(({ line }) => line));
    for (const entry of series.entries.filter(({ index }) => leaving.has(index)).reverse()) {
        const [first, last] = extentOf(series, entry);
        if (lines.slice(first - 1, last).every((_, at) => !inUse.has(first + at))) {
            lines.fill('', first - 1, last);
            continue;
        }
        const content = lines[entry.line - 1];
        const before = content.slice(0, entry.column - 1);
        const after = content.slice(entry.column - 1 + entry.length);
        lines[entry.line - 1] = /^[ \t]/.test(after)
            ? before + after.replace(/^[ \t]+/, '')
            : before.trimEnd() + after;
    }
    return lines.join('');
}
/** The series text with a line for each name, right below the line of `above` or else at the very top. */
function insertNames(text, series, above, names) {
    const lines = linesOf(text);
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const at = above ? extentOf(series, above)[1] : 0;
    if (at > 0 && !/[\r\n]$/.test(lines[at - 1]))
        lines[at - 1] += lineEnd;
    return lines.toSpliced(at, 0, ...names.map((name) => name + lineEnd)).join('');
}
/** The series text with other guards on one entry, and every other character as it was. */
function replaceGuards(text, entry, guards) {
    const lines = linesOf(text);
    const at = entry.line - 1;
    lines[at] = lines[at].replace(/[^\r\n]*/, (content) => rewriteLine(content, entry, guards));
    return lines.join('');
}
function rewriteLine(content, entry, guards) {
    const tailAt = (0,_mq_line_js__WEBPACK_IMPORTED_MODULE_1__/* .startOfTail */ .E)(content);
    const head = content.slice(0, tailAt).trimEnd();
    let rest = '';
    let from = head.length;
    for (const { column, length } of entry.guards) {
        rest += content.slice(from, column - 1).trimEnd();
        from = column - 1 + length;
    }
    rest += content.slice(from);
    // Words that only a guard's "#" set apart would otherwise become part of the name.
    rest = rest.replace(/^(\s+)(?=[^\s#])/, '$1# ');
    if (guards.length === 0)
        return head + rest;
    const gap = entry.guards[0]?.column === tailAt + 1 ? content.slice(head.length, tailAt) : '';
    return head + (gap || ' ') + guards.map((guard) => `#${(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .formatGuard */ .RP)(guard)}`).join(' ') + rest;
}


/***/ }),

/***/ 4777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   vG: () => (/* binding */ replaceLineEnds)
/* harmony export */ });
const PIECE = 1 << 16;
/** `String.replace` keeps a record of every match, which the tens of millions of lines in a large patch overwhelm. */
function replaceLineEnds(text, lineEnd, replacement) {
    const pieces = [];
    for (let start = 0, end; start < text.length; start = end) {
        for (end = start + PIECE; text.charAt(end - 1) === '\r';)
            end++;
        pieces.push(text.slice(start, end).split(lineEnd).join(replacement));
    }
    return pieces.join('');
}
function withoutCr(text) {
    return text.includes('\r') ? replaceLineEnds(text, '\r\n', '\n') : text;
}
/** Each line with its line end. */
function linesOf(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}


/***/ })

};

