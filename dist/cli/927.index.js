export const id = 927;
export const ids = [927];
export const modules = {

/***/ 6927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _stack_carry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8604);
/* harmony import */ var _stack_refresh_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6199);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6883);
/* harmony import */ var _after_recording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8509);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8565);







const qrefresh = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__.queueProgram)('qrefresh', 'Fold the uncommitted changes, or an amended commit, into the topmost patch. This also finishes a merge.', terminal).addOption((0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOption */ .p)('A new message for its header.'));
    const { options } = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__.parse)(command, args);
    const refreshed = await (0,_stack_refresh_js__WEBPACK_IMPORTED_MODULE_1__/* .refresh */ .O)(await (0,_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .openStack */ .jq)(terminal, options, { duringMerge: true }), options.message);
    if (!refreshed) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .writeLines */ .x1)(terminal.stderr, ['qrefresh: no patch is applied. Push one, or make one with "git qnew".']);
        return _terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.failed;
    }
    const { before, after, carried, rewritten } = refreshed;
    const { name } = after.entry;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .writeLines */ .x1)(terminal.stdout, [
        before.text === after.text ? `${name} is unchanged` : `refreshing ${name}`,
        ...carried.map(_stack_carry_js__WEBPACK_IMPORTED_MODULE_0__/* .describeCarried */ .O7),
    ]);
    if (rewritten) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .writeLines */ .x1)(terminal.stderr, [
            `warning: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)} was written afresh as a plain patch, because ${rewritten}.`,
        ]);
    }
    await (0,_after_recording_js__WEBPACK_IMPORTED_MODULE_3__/* .reportOn */ .S)(refreshed, terminal, options);
    return _terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.done;
};


__webpack_exports__.qrefresh = qrefresh;
/***/ })

};

