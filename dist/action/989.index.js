"use strict";
exports.id = 989;
exports.ids = [989];
exports.modules = {

/***/ 6989:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 21 modules
var github = __webpack_require__(1758);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(9735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(6856);
;// CONCATENATED MODULE: ./build/action/github.js



const MOST_RETRIES = 2;
const LONGEST_WAIT_SECONDS = 30;
const REQUEST_TIMEOUT_MS = 30_000;
/** A client that gives up after a bounded number of tries. It talks to `GITHUB_API_URL`. */
function connect(token) {
    const tryAgain = (seconds, _request, _client, retries) => retries < MOST_RETRIES && seconds <= LONGEST_WAIT_SECONDS;
    const silent = () => undefined;
    const options = {
        retry: { retries: MOST_RETRIES },
        throttle: { onRateLimit: tryAgain, onSecondaryRateLimit: tryAgain },
        // The client's own messages could repeat what a server sent.
        log: { debug: silent, info: silent, warn: silent, error: silent },
    };
    const withTimeout = (client) => {
        client.hook.before('request', (request) => void (request.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS)));
    };
    return (0,github/* getOctokit */.Q)(token, options, withTimeout, dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A);
}
function statusOf(error) {
    return error.status;
}
/** The account that the token writes as. */
async function loginOf(client) {
    const refused = (error) => {
        if ((statusOf(error) ?? 0) >= 500)
            throw error;
        return undefined;
    };
    // Only a user's token may ask REST who it is. An app's token can ask GraphQL.
    const user = await client.rest.users.getAuthenticated().then(({ data }) => data.login, refused);
    if (user)
        return user;
    const app = await client
        .graphql('{ viewer { login } }')
        .then(({ viewer }) => viewer.login)
        .catch(refused);
    return `${(app ?? 'github-actions').replace(/\[bot\]$/, '')}[bot]`;
}

;// CONCATENATED MODULE: ./build/action/comment.js





const LONGEST_COMMENT = 65_536;
const MOST_PAGES = 100;
const PAUSE_MS = 1000;
/** Keeps one comment for each queue on the pull request. Trouble becomes a remark, never a failure. */
async function postComment(render, { queue, pullRequest, token, mayCreate }) {
    const warn = (why) => [
        { severity: 'warning', message: `The comment was not posted: ${why}` },
    ];
    if (!token)
        return warn('"token" is empty. Leave it at its default.');
    const [owner = '', repo = ''] = (process.env.GITHUB_REPOSITORY ?? '').split('/');
    const thread = { owner, repo, issue_number: pullRequest };
    const marker = `<!-- qgate:${(0,external_node_crypto_.hash)('sha256', queue).slice(0, 16)} -->\n`;
    const body = marker + render(LONGEST_COMMENT - marker.length);
    try {
        await keepOne(connect(token), thread, { marker: marker.trim(), body, mayCreate });
        return [];
    }
    catch (error) {
        const said = (0,words/* printable */.g$)((0,words/* shorten */.ml)((0,errors/* messageOf */.bD)(error).replaceAll(token, '***'), 300));
        const refused = [403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test(said);
        if (!refused) {
            return warn(`GitHub answered ${statusOf(error) ?? 'nothing'} (${said}). The job summary has the same report.`);
        }
        return warn('the token may not write to the pull request. Give the job "pull-requests: write". Pull requests from forks and Dependabot get a read-only token.');
    }
}
async function keepOne(client, thread, { marker, body, mayCreate }) {
    const { issues } = client.rest;
    const { owner, repo } = thread;
    for (let retries = 0;; retries++) {
        const [own, ...copies] = await findOwn(client, thread, marker);
        const updated = own &&
            (own.body === body ||
                (await unlessGone(issues.updateComment({ owner, repo, comment_id: own.id, body }))));
        // Jobs that post at once leave copies, which would keep their verdict for ever.
        for (const { id } of copies)
            await unlessGone(issues.deleteComment({ owner, repo, comment_id: id }));
        if (updated || !mayCreate)
            return;
        try {
            // GitHub may store a comment and still answer with an error, so each try starts by looking for it.
            await issues.createComment({ ...thread, body, request: { retries: 0 } });
            return;
        }
        catch (error) {
            if ((statusOf(error) ?? 0) < 500 || retries === MOST_RETRIES)
                throw error;
            await (0,promises_.setTimeout)(PAUSE_MS * (retries + 1));
        }
    }
}
/** Anyone can copy the marker, so the author has to be this token's account. */
async function findOwn(client, thread, marker) {
    const own = [];
    let login;
    let pages = 0;
    for await (const { data } of client.paginate.iterator(client.rest.issues.listComments, {
        ...thread,
        per_page: 100,
    })) {
        for (const comment of data) {
            if (comment.body?.startsWith(marker) && comment.user?.login === (login ??= await loginOf(client))) {
                own.push(comment);
            }
        }
        if (++pages === MOST_PAGES)
            break;
    }
    return own;
}
/** False if the comment was deleted since it was listed. */
async function unlessGone(request) {
    try {
        await request;
        return true;
    }
    catch (error) {
        if (statusOf(error) === 404)
            return false;
        throw error;
    }
}


__webpack_exports__.postComment = postComment;
/***/ })

};
;
