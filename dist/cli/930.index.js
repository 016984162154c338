export const id = 930;
export const ids = [930];
export const modules = {

/***/ 9008:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ openDesk),
/* harmony export */   O: () => (/* binding */ entryNamed)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_read_series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5882);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8103);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2788);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9615);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1622);







async function openDesk({ cwd }, { queue }) {
    const workspace = (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .workspaceAround */ .tv)(cwd, { queue });
    const files = new _workspace_disk_files_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskFiles */ .h(workspace);
    return { workspace, files, ...(await (0,_gate_read_series_js__WEBPACK_IMPORTED_MODULE_1__/* .readQueueHead */ .q)(files, workspace.seriesPath, workspace.given)) };
}
/** By name or index. */
function entryNamed(series, word) {
    const entry = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .findEntry */ .w4)(series, word);
    if (entry)
        return entry;
    const hint = (0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(word, series.entries.map(({ name }) => name)) || ' "git qseries -v" lists the names and indexes.';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`There is no patch ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(word)} in the series.${hint}`);
}


/***/ }),

/***/ 9930:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qguard: () => (/* binding */ qguard)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/gate/checks/guards.js
var checks_guards = __webpack_require__(6122);
// EXTERNAL MODULE: ./build/gate/universe.js
var universe = __webpack_require__(783);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/series/mq-line.js + 2 modules
var mq_line = __webpack_require__(2649);
;// CONCATENATED MODULE: ./build/series/edit.js


/** The series text with other guards on one entry, and every other character as it was. */
function replaceGuards(text, entry, guards) {
    // Lines are at even places, their line ends at odd ones.
    const pieces = text.split(/(\r\n?|\n)/);
    const at = 2 * (entry.line - 1);
    pieces[at] = rewriteLine(pieces[at], entry, guards);
    return pieces.join('');
}
function rewriteLine(content, entry, guards) {
    const tailAt = (0,mq_line/* startOfTail */.E)(content);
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
    return head + (gap || ' ') + guards.map((guard) => `#${(0,guards_guard/* formatGuard */.RP)(guard)}`).join(' ') + rest;
}

// EXTERNAL MODULE: ./build/series/parse.js + 1 modules
var parse = __webpack_require__(7773);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/text/words.js
var text_words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/workspace/edit-text.js
var edit_text = __webpack_require__(3134);
// EXTERNAL MODULE: ./build/cli/desk.js
var cli_desk = __webpack_require__(9008);
// EXTERNAL MODULE: ./build/cli/program.js + 1 modules
var program = __webpack_require__(4676);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/qguard.js













const qguard = async (args, terminal) => {
    requireSeparator(args);
    const command = (0,program/* queueProgram */.wz)('qguard', 'Show or set the guards of a patch, by default the topmost applied one.', terminal)
        .usage('[-l] | [-n] [<patch>] [-- [+<guard> | -<guard>]...]')
        .option('-l, --list', 'List every patch with its guards.')
        .option('-n, --none', 'Clear the guards of the patch.')
        .argument('[words...]');
    const { options, operands } = (0,program/* parse */.qg)(command, args);
    if (options.list && (options.none || operands.length > 0)) {
        throw new errors/* QgateError */.bS('-l lists the whole series, so it takes neither -n nor arguments.');
    }
    const desk = await (0,cli_desk/* openDesk */.A)(terminal, options);
    const show = (entries) => (0,cli_terminal/* writeLines */.x1)(terminal.stdout, entries.map(({ name, guards }) => `${name}: ${(0,guards_guard/* formatGuards */.ii)(guards)}`));
    if (options.list) {
        show(desk.series.entries);
        return cli_terminal/* EXIT */.dc.done;
    }
    const [first] = operands;
    const named = first !== undefined && !/^[+-]/.test(first);
    const guards = operands.slice(named ? 1 : 0).map(parseGuard);
    const entry = named ? (0,cli_desk/* entryNamed */.O)(desk.series, first) : await topmost(desk);
    if (guards.length === 0 && !options.none)
        show([entry]);
    else
        (0,cli_terminal/* writeLines */.x1)(terminal.stderr, await qguard_assign(desk, entry, guards));
    return cli_terminal/* EXIT */.dc.done;
};
/** Without `--`, a guard like `-linux` would be read as the options -l, -i and -n. */
function requireSeparator(args) {
    const before = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
    const negative = before.find((word, at) => /^-[^-]/.test(word) && !/^-[lnh]+$/.test(word) && before[at - 1] !== '--queue');
    if (negative === undefined)
        return;
    const words = args.filter((word) => word !== '--');
    const firstGuard = words.findIndex((word) => word === negative || word.startsWith('+'));
    const right = ['git', 'qguard', ...words.toSpliced(firstGuard, 0, '--')].map(text_words/* shellWord */.r7).join(' ');
    throw new errors/* QgateError */.bS(`${(0,text_words/* quote */.hD)(negative)} is not an option. A negative guard needs "--" before it: ${right}`);
}
function parseGuard(word) {
    const [sign, name] = [word.charAt(0), (0,encoding/* composed */.p4)(word.slice(1))];
    if (sign !== '+' && sign !== '-') {
        throw new errors/* QgateError */.bS(`The guard ${(0,text_words/* quote */.hD)(word)} has no sign. Write ${(0,text_words/* quote */.hD)(`+${word}`)} or ${(0,text_words/* quote */.hD)(`-${word}`)}.`);
    }
    if (!(0,guards_guard/* isValidName */.uV)(name))
        throw new errors/* QgateError */.bS(`${(0,text_words/* quote */.hD)(word)} is not a valid guard. ${guards_guard/* NAME_RULE */.$h}`);
    return { sign, name };
}
async function topmost(desk) {
    const { appliedOn, topEntry } = await Promise.all(/* import() */[__webpack_require__.e(267), __webpack_require__.e(777), __webpack_require__.e(454), __webpack_require__.e(445)]).then(__webpack_require__.bind(__webpack_require__, 1445));
    const entry = topEntry(desk, appliedOn(desk));
    if (!entry) {
        throw new errors/* QgateError */.bS('No patch is applied, so there is no topmost one. Name a patch, or list them all with -l.');
    }
    return entry;
}
/** Gives warnings about the new guards. */
async function qguard_assign({ workspace, path, series, config }, { name, index }, guards) {
    if (series.dialect === 'suse') {
        throw new errors/* QgateError */.bS('git qguard does not edit the suse dialect, where a guard can cover several patches. Edit the file by hand.', { file: path });
    }
    const distinct = [...new Map(guards.map((guard) => [(0,guards_guard/* formatGuard */.RP)(guard), guard])).values()];
    let edited = series;
    await (0,edit_text/* editText */.i)((0,external_node_path_.resolve)(workspace.root, path), (text) => {
        // Another command may have written since the series was read.
        const current = (0,parse/* parseSeries */.P)(text, series.dialect, path);
        const result = replaceGuards(text, current.entries[index]?.name === name ? current.entries[index] : (0,cli_desk/* entryNamed */.O)(current, name), distinct);
        edited = (0,parse/* parseSeries */.P)(result, series.dialect, path);
        return result;
    });
    const drafts = (0,checks_guards/* checkGuards */.hK)({ path, series: edited, config }, new universe/* Universe */._(edited, config));
    return drafts.filter(({ patch }) => patch === name).map(({ message }) => `warning: ${message}`);
}


/***/ })

};
