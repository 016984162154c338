import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { t as QgateError } from "./errors.js";
import { n as isOwnerAndName, s as withoutPassword } from "./upstream.js";
import { o as quote } from "./words.js";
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
function afterRedirect(address, url, access) {
	const isDowngrade = address.url.startsWith("https:") && !url.startsWith("https:");
	const refusal = address.namedBy === "file" ? whyNotAllowed(url, access) : isDowngrade || !/^https?:/.test(url) ? "is not an https URL. If you trust it, name it as the upstream." : void 0;
	if (!refusal) return {
		...address,
		url
	};
	throw new QgateError(`The upstream ${quote(address.name)} redirects to ${quote(withoutPassword(url))}, which ${refusal}`);
}
function isOnServer(url, { server }) {
	return URL.canParse(url) && new URL(url).href.startsWith(new URL(`${server}/`).href);
}
function commitUrl({ url }, commit, access) {
	if (!SIMPLE_URL.test(url) || !isOnServer(url, access)) return void 0;
	return `${url.replace(/(\.git)?\/?$/, "")}/commit/${commit}`;
}
function whyNotAllowed(url, access) {
	const isSimple = SIMPLE_URL.test(url) && URL.canParse(url);
	if (isSimple && isOnServer(url, access)) return void 0;
	if (!isSimple || new URL(url).protocol !== "https:") return "is neither OWNER/NAME nor a plain https URL, and a file of the repository may name nothing else. Correct it, or name the repository with the input or flag \"upstream\".";
	const { host } = new URL(url);
	if (access.hosts === void 0 || access.hosts.some((each) => each.replace(/:443$/, "") === host)) return;
	return `is on a host that is not allowed. If you trust it, add ${quote(host)} to "upstream-hosts".`;
}
function normalized(url) {
	return new URL(url).href.replace(/\/$/, "");
}
export { isOnServer as a, githubServer as i, afterRedirect as n, commitUrl as r, addressOf as t };
