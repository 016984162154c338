"use strict";
let node_path = require("node:path");
let node_url = require("node:url");
const require_errors = require("./errors.js");
const require_git = require("./git.js");
const require_upstream = require("./upstream.js");
const require_words = require("./words.js");
const require_work_tree = require("./work-tree.js");
// src/upstream/address.ts
const SIMPLE_URL = /^https?:\/\/[a-z\d][a-z\d.-]*(:\d+)?(\/([\w.+~-]|%20)+)*\/?$/i;
function githubServer() {
	const server = process.env.GITHUB_SERVER_URL || "https://github.com";
	if (URL.canParse(server)) return normalized(server);
	throw new require_errors.QgateError(`GITHUB_SERVER_URL is ${require_words.quote(server)}, which is not a URL. Correct it, or unset it.`);
}
function addressOf({ repository, namedBy }, access) {
	const name = require_upstream.withoutPassword(repository);
	if (require_upstream.isOwnerAndName(repository)) return {
		url: `${access.server}/${repository}`,
		name,
		namedBy
	};
	if (namedBy === "user") return {
		url: (0, node_path.isAbsolute)(repository) ? (0, node_url.pathToFileURL)(repository).href : repository,
		name,
		namedBy
	};
	const refusal = whyNotAllowed(repository, access);
	if (refusal) throw new require_errors.QgateError(`The upstream ${require_words.quote(name)} ${refusal}`);
	return {
		url: normalized(repository),
		name,
		namedBy
	};
}
function localCloneFor({ url }, workTree) {
	if (!/insteadof/i.test(require_work_tree.configTextOf(workTree))) return void 0;
	const rewritten = new require_git.Git(workTree).attempt([
		"ls-remote",
		"--get-url",
		"--",
		url
	]) ?? url;
	if (rewritten === url) return void 0;
	if (rewritten.startsWith("file:")) return {
		url: rewritten,
		name: rewritten,
		namedBy: "user"
	};
	if (!require_upstream.isLocalPath(rewritten)) return void 0;
	const folder = (0, node_path.resolve)(workTree.top, rewritten);
	return {
		url: (0, node_url.pathToFileURL)(folder).href,
		name: folder,
		namedBy: "user"
	};
}
function afterRedirect(address, url, access) {
	const refusal = address.namedBy === "file" ? whyNotAllowed(url, access) : whyLessSecure(url, address.url);
	if (!refusal) return {
		...address,
		url
	};
	throw new require_errors.QgateError(`The upstream ${require_words.quote(address.name)} redirects to ${require_words.quote(require_upstream.withoutPassword(url))}, which ${refusal}`);
}
function whyLessSecure(url, oldUrl) {
	return (oldUrl.startsWith("https:") ? /^https:/ : /^https?:/).test(url) ? void 0 : "is not an https URL. If you trust it, name it as the upstream.";
}
function isOnGitHubServer(url, { server }) {
	return URL.canParse(url) && new URL(url).href.startsWith(new URL(`${server}/`).href);
}
function commitUrl({ url }, commit, access) {
	if (!SIMPLE_URL.test(url) || !isOnGitHubServer(url, access)) return void 0;
	return `${url.replace(/(\.git)?\/?$/, "")}/commit/${commit}`;
}
function whyNotAllowed(url, access) {
	const isSimple = SIMPLE_URL.test(url) && URL.canParse(url);
	if (isSimple && isOnGitHubServer(url, access)) return void 0;
	if (!isSimple || new URL(url).protocol !== "https:") return "is neither OWNER/NAME nor a plain https URL, and a file of the repository may name nothing else. Correct it, or name the repository with the input or flag \"upstream\".";
	const { host } = new URL(url);
	if (access.hosts === void 0 || access.hosts.some((each) => each.replace(/:443$/, "") === host)) return;
	return `is on a host that is not allowed. If you trust it, add ${require_words.quote(host)} to "upstream-hosts".`;
}
function normalized(url) {
	return new URL(url).href.replace(/\/$/, "");
}
Object.defineProperty(exports, "addressOf", {
	enumerable: true,
	get: function() {
		return addressOf;
	}
});
Object.defineProperty(exports, "afterRedirect", {
	enumerable: true,
	get: function() {
		return afterRedirect;
	}
});
Object.defineProperty(exports, "commitUrl", {
	enumerable: true,
	get: function() {
		return commitUrl;
	}
});
Object.defineProperty(exports, "githubServer", {
	enumerable: true,
	get: function() {
		return githubServer;
	}
});
Object.defineProperty(exports, "isOnGitHubServer", {
	enumerable: true,
	get: function() {
		return isOnGitHubServer;
	}
});
Object.defineProperty(exports, "localCloneFor", {
	enumerable: true,
	get: function() {
		return localCloneFor;
	}
});
