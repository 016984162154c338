import { t as QgateError } from "./errors.js";
import { h as quote } from "./paths.js";
// src/settings/upstream.ts
function resolvePin(configured, given, folder) {
	const repository = given.upstream ?? configured?.repository;
	const configuredRef = configured?.ref ?? configured?.commit;
	const ref = given["upstream-ref"] ?? configuredRef;
	if (repository === void 0 || ref === void 0) {
		if (folder !== void 0 && !configured || !configured && repository === void 0 && ref === void 0) return void 0;
		const [key, input] = repository === void 0 ? ["repository", "upstream"] : ["ref", "upstream-ref"];
		throw new QgateError(`The upstream has no ${key}. Set "${key}" under "upstream" in the config, or give the input "${input}".`, configured?.place);
	}
	const pin = {
		repository,
		namedBy: given.upstream === void 0 ? "file" : "user",
		ref,
		path: configured?.path || void 0,
		folder,
		place: configured?.place
	};
	if (given["upstream-ref"] === void 0) return {
		...pin,
		commit: configured?.commit
	};
	if (configuredRef === void 0) return pin;
	return {
		...pin,
		overridden: {
			ref: configuredRef,
			commit: configured?.commit
		}
	};
}
function nameOfPin({ repository, ref, commit, path }) {
	return `${withoutPassword(repository ?? "upstream")}@${ref ?? commit ?? "HEAD"}${path ? `:${path}` : ""}`;
}
function withoutPassword(url) {
	return url.replace(/(?<=^https?:\/\/)[^/]*@|(?<=:\/\/[^/:@]*):[^/]*(?=@)/i, "");
}
function isOwnerAndName(repository) {
	return /^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository);
}
function isLocalPath(repository) {
	return /^([./\\]|[a-z]:[/\\])/i.test(repository);
}
function whyNotAllowedInConfig(repository) {
	if (isOwnerAndName(repository)) return void 0;
	if (/^https:\/\/[^/]*@/i.test(repository)) return "The URL of the repository holds a user name or a password. Remove it. The action takes a token in \"upstream-token\".";
	if (/^https:\/\/[^\s/\\?#]+\/[^\s\\?#]*$/.test(repository) && URL.canParse(repository)) return void 0;
	return `The repository is ${quote(withoutPassword(repository))}, but must be OWNER/NAME or an https URL. Only the input "upstream" may be a path or another kind of URL.`;
}
function whyNotRef(name, ref) {
	if (ref !== "" && !/^[-+/.]|[\0- \x7f~^:?[\\]|\.\.|@\{|\/[/.]|[/.]$|^@$/.test(ref)) return void 0;
	return `${name} is ${quote(ref)}, which is not the name of a tag, a branch or a commit.`;
}
function isFullId(text) {
	return /^([\da-f]{40}|[\da-f]{64})$/i.test(text);
}
export { resolvePin as a, withoutPassword as c, nameOfPin as i, isLocalPath as n, whyNotAllowedInConfig as o, isOwnerAndName as r, whyNotRef as s, isFullId as t };
