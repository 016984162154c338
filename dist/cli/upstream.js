"use strict";
const require_errors = require("./errors.js");
const require_words = require("./words.js");
// src/settings/upstream.ts
function resolvePin(configured, given, folder) {
	const repository = given.upstream ?? configured?.repository;
	const configuredRef = configured?.ref ?? configured?.commit;
	const ref = given["upstream-ref"] ?? configuredRef;
	if (repository === void 0 || ref === void 0) {
		if (folder !== void 0 && !configured || !configured && repository === void 0 && ref === void 0) return void 0;
		const [key, input] = repository === void 0 ? ["repository", "upstream"] : ["ref", "upstream-ref"];
		throw new require_errors.QgateError(`The upstream has no ${key}. Set "${key}" under "upstream" in the config, or give the input "${input}".`, configured?.place);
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
	return `The repository is ${require_words.quote(withoutPassword(repository))}, but must be OWNER/NAME or an https URL. Only the input "upstream" may be a path or another kind of URL.`;
}
function whyNotRef(name, ref) {
	if (ref !== "" && !/^[-+/.]|[\0- \x7f~^:?[\\]|\.\.|@\{|\/[/.]|[/.]$|^@$/.test(ref)) return void 0;
	return `${name} is ${require_words.quote(ref)}, which is not the name of a tag, a branch or a commit.`;
}
function isFullId(text) {
	return /^([\da-f]{40}|[\da-f]{64})$/i.test(text);
}
Object.defineProperty(exports, "isFullId", {
	enumerable: true,
	get: function() {
		return isFullId;
	}
});
Object.defineProperty(exports, "isLocalPath", {
	enumerable: true,
	get: function() {
		return isLocalPath;
	}
});
Object.defineProperty(exports, "isOwnerAndName", {
	enumerable: true,
	get: function() {
		return isOwnerAndName;
	}
});
Object.defineProperty(exports, "nameOfPin", {
	enumerable: true,
	get: function() {
		return nameOfPin;
	}
});
Object.defineProperty(exports, "resolvePin", {
	enumerable: true,
	get: function() {
		return resolvePin;
	}
});
Object.defineProperty(exports, "whyNotAllowedInConfig", {
	enumerable: true,
	get: function() {
		return whyNotAllowedInConfig;
	}
});
Object.defineProperty(exports, "whyNotRef", {
	enumerable: true,
	get: function() {
		return whyNotRef;
	}
});
Object.defineProperty(exports, "withoutPassword", {
	enumerable: true,
	get: function() {
		return withoutPassword;
	}
});
