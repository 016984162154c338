"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
// src/action/pull-request-target.ts
function whyPullRequestIsUnchecked(workspace, head) {
	const folder = (0, node_path.dirname)((0, node_path.resolve)(workspace.root, workspace.seriesPath));
	let reason = "Under pull_request_target the default checkout is the base, and this checkout does not have the pull request.";
	try {
		const repository = require_index.findRepository(folder);
		if (repository && head && hasPullRequest(repository, head, folder)) return void 0;
	} catch (error) {
		reason = `Under pull_request_target the default checkout is the base, and git could not tell what this checkout is: ${require_index.rethrowIfBug(error).message}`;
	}
	return `The pull request was not checked. ${reason} No comment is posted, and nothing is compared with the base. Run the gate on pull_request instead.`;
}
function hasPullRequest(repository, head, queueFolder) {
	const current = require_index.commitOf(repository, "HEAD");
	if (!current) return false;
	if (current === head || require_index.parentsOf(repository, current).includes(head)) return true;
	if (require_index.commitOf(repository, head) !== head) return false;
	const succeeds = (...args) => repository.git.attempt(args) !== void 0;
	if (succeeds("merge-base", "--is-ancestor", head, current)) return true;
	const isQueueOf = (commit) => succeeds("diff", "--quiet", commit, "--", queueFolder);
	return isQueueOf(head) && !isQueueOf(current);
}
exports.whyPullRequestIsUnchecked = whyPullRequestIsUnchecked;
