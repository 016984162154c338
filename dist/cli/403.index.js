export const id = 403;
export const ids = [403,445];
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

/***/ 2403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   popTo: () => (/* binding */ popTo),
/* harmony export */   qpop: () => (/* binding */ qpop)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_queue_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3593);
/* harmony import */ var _gate_read_patches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6309);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8103);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6883);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9008);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4676);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8565);









const qpop = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .queueProgram */ .wz)('qpop', 'Take off the topmost patch, or all above the one named.', terminal)
        .option('-a, --all', 'Pop every patch.')
        .argument('[patch]', 'A name or an index in the series. It stays applied.');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .parse */ .qg)(command, args);
    const [word] = operands;
    if (options.all && word !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('Give either -a or a patch, not both.');
    const desk = await (0,_desk_js__WEBPACK_IMPORTED_MODULE_3__/* .openDesk */ .A)(terminal, options);
    const branch = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .openBranch */ .D)(desk);
    const names = branch.applied().map(({ patch }) => patch);
    let kept = options.all ? 0 : Math.max(0, names.length - 1);
    if (word !== undefined) {
        const name = names.includes((0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .patchName */ .UC)(word)) ? (0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .patchName */ .UC)(word) : (0,_desk_js__WEBPACK_IMPORTED_MODULE_3__/* .entryNamed */ .O)(desk.series, word).name;
        kept = names.lastIndexOf(name) + 1;
        if (kept === 0) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)} is not applied. "git qseries -v" shows which patches are.`);
        }
    }
    await popTo(desk, branch, kept, terminal);
    return names.length === 0 && !options.all ? _terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.failed : _terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.done;
};
/** Leaves the lowest `kept` patches applied. */
async function popTo(desk, branch, kept, { stdout }) {
    const applied = branch.applied();
    const leaving = applied.slice(kept);
    const open = (name) => {
        const entry = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .findEntry */ .w4)(desk.series, name);
        return entry && (0,_gate_read_patches_js__WEBPACK_IMPORTED_MODULE_1__/* .readQueue */ .Q)(desk.files, desk, [entry]).patches.find(_gate_queue_js__WEBPACK_IMPORTED_MODULE_8__/* .isWhole */ .wP);
    };
    if (leaving.length > 0)
        await branch.pop(leaving, open, desk.settings.fuzz);
    const top = applied[kept - 1];
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .writeLines */ .x1)(stdout, [
        ...leaving.toReversed().map(({ patch }) => `popping ${patch}`),
        top ? `now at: ${top.patch}` : 'no patches applied',
    ]);
}


/***/ }),

/***/ 1445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ openBranch),
/* harmony export */   appliedOn: () => (/* binding */ appliedOn),
/* harmony export */   i: () => (/* binding */ strayWarning),
/* harmony export */   topEntry: () => (/* binding */ topEntry)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6558);
/* harmony import */ var _run_branch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2457);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8591);






/** The applied patches, lowest first. A source outside git has none. */
function appliedOn({ workspace, settings }) {
    return _run_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.find(workspace, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, settings.source))?.applied() ?? [];
}
function openBranch({ workspace, settings }) {
    return _run_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.openToWrite(workspace, (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, settings.source));
}
function topEntry({ series }, applied) {
    const name = applied.at(-1)?.patch;
    const entry = series.entries.find((each) => each.name === name);
    if (name !== undefined && !entry) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The topmost patch ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)} is no longer in the series. Pop it with "git qpop", or list it again.`);
    }
    return entry;
}
/** A warning if the applied patches are not those that the selection pushes up to the top. The tree is then none that CI builds. */
function strayWarning({ series }, applied, guards) {
    const names = applied.map(({ patch }) => patch);
    const selection = new Set(guards);
    const top = series.entries.findIndex(({ name }) => name === names.at(-1));
    const planned = series.entries
        .slice(0, top + 1)
        .filter(({ condition }) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(condition, selection))
        .map(({ name }) => name);
    const at = names.findIndex((name, index) => name !== planned[index]);
    if (at < 0)
        return [];
    const fault = planned.includes(names[at])
        ? `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(planned[at])} belongs below the top, but is not there`
        : `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(names[at])} is applied, but is not in the plan`;
    return [`warning: ${fault}. To match the plan, run "git qpop -a" and push again.`];
}


/***/ })

};

