export const id = 189;
export const ids = [189];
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

/***/ 189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qguard: () => (/* binding */ qguard)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4614);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6883);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9008);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4676);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8565);







const qguard = async (args, terminal) => {
    requireSeparator(args);
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .queueProgram */ .wz)('qguard', 'Show or set the guards of a patch, by default the topmost applied one.', terminal)
        .usage('[-l] | [-n] [<patch>] [-- [+<guard> | -<guard>]...]')
        .option('-l, --list', 'List every patch with its guards.')
        .option('-n, --none', 'Clear the guards of the patch.')
        .argument('[words...]');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .parse */ .qg)(command, args);
    if (options.list && (options.none || operands.length > 0)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('-l lists the whole series, so it takes neither -n nor arguments.');
    }
    const desk = await (0,_desk_js__WEBPACK_IMPORTED_MODULE_3__/* .openDesk */ .A)(terminal, options);
    const show = (entries) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLines */ .x1)(terminal.stdout, entries.map(({ name, guards }) => `${name}: ${(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .formatGuards */ .ii)(guards)}`));
    if (options.list) {
        show(desk.series.entries);
        return _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.done;
    }
    const [first] = operands;
    const named = first !== undefined && !/^[+-]/.test(first);
    const guards = operands.slice(named ? 1 : 0).map(parseGuard);
    const entry = named ? (0,_desk_js__WEBPACK_IMPORTED_MODULE_3__/* .entryNamed */ .O)(desk.series, first) : await topmost(desk);
    if (guards.length > 0 || options.none) {
        const { assignGuards } = await Promise.all(/* import() */[__webpack_require__.e(111), __webpack_require__.e(326)]).then(__webpack_require__.bind(__webpack_require__, 6701));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLines */ .x1)(terminal.stderr, await assignGuards(desk, entry, guards));
    }
    else {
        show([entry]);
    }
    return _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.done;
};
/** Without `--`, a guard like `-linux` would be read as the options -l, -i and -n. */
function requireSeparator(args) {
    const before = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
    const negative = before.find((word, at) => /^-[^-]/.test(word) && !/^-[lnh]+$/.test(word) && before[at - 1] !== '--queue');
    if (negative === undefined)
        return;
    const words = args.filter((word) => word !== '--');
    const firstGuard = words.findIndex((word) => word === negative || word.startsWith('+'));
    const right = ['git', 'qguard', ...words.toSpliced(firstGuard, 0, '--')].map(_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .shellWord */ .r7).join(' ');
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(negative)} is not an option. A negative guard needs "--" before it: ${right}`);
}
function parseGuard(word) {
    const [sign, name] = [word.charAt(0), (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)(word.slice(1))];
    if (sign !== '+' && sign !== '-') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`The guard ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(word)} has no sign. Write ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(`+${word}`)} or ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(`-${word}`)}.`);
    }
    if (!(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .isValidName */ .uV)(name))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(word)} is not a valid guard. ${_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .NAME_RULE */ .$h}`);
    return { sign, name };
}
async function topmost(desk) {
    const { appliedOn, topEntry } = await Promise.all(/* import() */[__webpack_require__.e(267), __webpack_require__.e(405), __webpack_require__.e(457), __webpack_require__.e(445)]).then(__webpack_require__.bind(__webpack_require__, 1445));
    const entry = topEntry(desk, appliedOn(desk));
    if (!entry) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('No patch is applied, so there is no topmost one. Name a patch, or list them all with -l.');
    }
    return entry;
}


/***/ })

};

