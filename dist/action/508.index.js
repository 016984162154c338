"use strict";
exports.id = 508;
exports.ids = [508];
exports.modules = {

/***/ 1508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5799);



const FULL_ID = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
/** An id, or a way from the checkout's own refs to a commit. No fetch changes what it means. */
const NO_REF = /^([0-9a-f]{7,}|([A-Z]+_)?HEAD)$|[~^:]|^@$|@\{/;
/** The commit to compare with: the one named, or the event's. It is fetched if the checkout lacks it. */
function findBase(repository, named, event) {
    const wanted = named === undefined
        ? baseOfEvent(repository, event)
        : /^HEAD(\^1?|~1?)$/.test(named)
            ? ((0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .parentsOf */ .fY)(repository, 'HEAD')[0] ?? named)
            : named;
    if (FULL_ID.test(wanted))
        return { commit: obtain(repository, wanted) };
    const tracking = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(repository, `origin/${wanted}`);
    const local = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(repository, wanted) ?? tracking;
    if (local && NO_REF.test(wanted))
        return { commit: local };
    // A self-hosted runner keeps the branches of earlier jobs, so origin has the say.
    let trouble;
    try {
        const tip = tipOf(repository, wanted);
        if (tip)
            return { commit: obtain(repository, tip) };
        if (local && !tracking && !wanted.includes('origin/'))
            return { commit: local };
        trouble = 'origin has no such branch or tag.';
    }
    catch (error) {
        trouble = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error).message;
    }
    if (!local)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(wanted)} is not in the checkout, and ${trouble}`);
    return {
        commit: local,
        doubt: `The base is the checkout's own ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(wanted)} (${local.slice(0, 12)}), which may be old, since ${trouble}`,
    };
}
/** The payload's base can be stale. The first parent of the merge commit under test cannot. */
function baseOfEvent(repository, { base }) {
    const head = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(repository, 'HEAD');
    const [first, second] = head ? (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .parentsOf */ .fY)(repository, head) : [];
    const isTestMerge = base?.pullRequestHead !== undefined &&
        head !== base.pullRequestHead &&
        (second === base.pullRequestHead || head === process.env.GITHUB_SHA);
    const id = isTestMerge && second ? first : base?.sha;
    if (!id || !FULL_ID.test(id))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('The event names no base. Set "base".');
    return id;
}
function tipOf({ git }, name) {
    const refs = [name, `refs/tags/${name}`, `refs/heads/${name.replace(/^((refs\/)?remotes\/)?origin\//, '')}`];
    const ids = askingOrigin(() => git.remoteRefs('origin', refs));
    return refs.map((ref) => ids.get(ref)).find(Boolean);
}
function obtain(repository, id) {
    const { git, promisor } = repository;
    const present = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(repository, id);
    if (present)
        return present;
    // A depth would cut a whole clone's history short.
    const depth = git.text(['rev-parse', '--is-shallow-repository']) === 'true' ? ['--depth=1'] : [];
    const filter = promisor === 'origin' ? ['--filter=blob:none'] : [];
    askingOrigin(() => git.fetch([...depth, ...filter, 'origin', id]));
    const fetched = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(repository, id);
    if (!fetched)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${id} is not a commit.`);
    return fetched;
}
function askingOrigin(ask) {
    try {
        return ask();
    }
    catch (error) {
        const { message } = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${message} Give the job "contents: read", or check out with "fetch-depth: 0".`);
    }
}


__webpack_exports__.findBase = findBase;
/***/ })

};
;
