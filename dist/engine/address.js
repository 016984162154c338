import { isAbsolute, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { t as QgateError } from "./errors.js";
import { r as Git } from "./git.js";
import { c as withoutPassword, n as isLocalPath, r as isOwnerAndName } from "./upstream.js";
import { h as quote } from "./paths.js";
import { n as configTextOf } from "./work-tree.js";
// src/upstream/address.ts
const SIMPLE_URL = /^https?:\/\/[a-z\d][a-z\d.-]*(:\d+)?(\/([\w.+~-]|%20)+)*\/?$/i;
function githubServer() {
	const server = process.env.GITHUB_SERVER_URL || "https://github.com";
	if (URL.canParse(server)) return normalized(server);
	throw new QgateError(`GITHUB_SERVER_URL is ${quote(server)}, which is not a URL. Correct it, or unset it.`);
}
function addressOf({ repository, namedBy }, access) {
	const name = withoutPassword(repository);
	if (isOwnerAndName(repository)) return {
		url: `${access.server}/${repository}`,
		name,
		namedBy
	};
	if (namedBy === "user") return {
		url: isAbsolute(repository) ? pathToFileURL(repository).href : repository,
		name,
		namedBy
	};
	const refusal = whyNotAllowed(repository, access);
	if (refusal) throw new QgateError(`The upstream ${quote(name)} ${refusal}`);
	return {
		url: normalized(repository),
		name,
		namedBy
	};
}
function localCloneFor({ url }, workTree) {
	if (!/insteadof/i.test(configTextOf(workTree))) return void 0;
	const rewritten = new Git(workTree).attempt([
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
	if (!isLocalPath(rewritten)) return void 0;
	const folder = resolve(workTree.top, rewritten);
	return {
		url: pathToFileURL(folder).href,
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
	throw new QgateError(`The upstream ${quote(address.name)} redirects to ${quote(withoutPassword(url))}, which ${refusal}`);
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
	return `is on a host that is not allowed. If you trust it, add ${quote(host)} to "upstream-hosts".`;
}
function normalized(url) {
	return new URL(url).href.replace(/\/$/, "");
}
export { isOnGitHubServer as a, githubServer as i, afterRedirect as n, localCloneFor as o, commitUrl as r, addressOf as t };
