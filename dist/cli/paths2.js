"use strict";
const require_words = require("./words.js");
// src/text/paths.ts
const REPOSITORY_FOLDER = /(^|[/\\])(\.git|git~1|\.hg)[. ]*($|[:/\\])/i;
const PARENT_FOLDER = /(^|[/\\])\.\.[. ]*($|[/\\])/;
const IGNORED_BY_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
const WINDOWS_DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(?=\.|$)/i;
const FORBIDDEN_ON_WINDOWS = /[<>:"|?*\\\0-\x1f]/;
function whyUnsafe(path) {
	if (path.length > 4096) return "is longer than any system allows";
	if (path.includes("\0")) return "holds a control character";
	if (/^([/\\]|[a-z]:[/\\])/i.test(path)) return "is an absolute path";
	if (PARENT_FOLDER.test(path)) return "leaves its folder";
	if (REPOSITORY_FOLDER.test(path.replace(IGNORED_BY_MACOS, ""))) return "enters the repository's own folder (.git or .hg)";
}
function whyNotOnWindows(path) {
	const [character] = FORBIDDEN_ON_WINDOWS.exec(path) ?? [];
	if (character) return `has ${require_words.quote(character)} in it, which Windows does not allow in a name`;
	for (const part of path.split("/")) {
		const [, device] = WINDOWS_DEVICE.exec(part) ?? [];
		if (device) return `has the name ${require_words.quote(device)} in it, which Windows reserves for a device`;
		if (/[. ]$/.test(part)) return "has a name that ends in a dot or a space, which Windows would drop";
	}
}
function tidyPath(path) {
	if (!path.includes("./") && !path.includes("//")) return path;
	const parts = path.split("/").filter((part) => part !== "" && part !== ".");
	return (path.startsWith("/") ? "/" : "") + parts.join("/");
}
function parentOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function baseNameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function within(folder, name) {
	return folder && name ? `${folder}/${name}` : folder || name;
}
function isUnder(folder, path) {
	return folder === "" || path.startsWith(`${folder}/`);
}
function pathFrom(folder, path) {
	return folder === "" ? path : path.slice(folder.length + 1);
}
function ancestorsOf(path) {
	const folders = [];
	for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1)) folders.push(path.slice(0, slash));
	return folders;
}
Object.defineProperty(exports, "ancestorsOf", {
	enumerable: true,
	get: function() {
		return ancestorsOf;
	}
});
Object.defineProperty(exports, "baseNameOf", {
	enumerable: true,
	get: function() {
		return baseNameOf;
	}
});
Object.defineProperty(exports, "isUnder", {
	enumerable: true,
	get: function() {
		return isUnder;
	}
});
Object.defineProperty(exports, "parentOf", {
	enumerable: true,
	get: function() {
		return parentOf;
	}
});
Object.defineProperty(exports, "pathFrom", {
	enumerable: true,
	get: function() {
		return pathFrom;
	}
});
Object.defineProperty(exports, "tidyPath", {
	enumerable: true,
	get: function() {
		return tidyPath;
	}
});
Object.defineProperty(exports, "whyNotOnWindows", {
	enumerable: true,
	get: function() {
		return whyNotOnWindows;
	}
});
Object.defineProperty(exports, "whyUnsafe", {
	enumerable: true,
	get: function() {
		return whyUnsafe;
	}
});
Object.defineProperty(exports, "within", {
	enumerable: true,
	get: function() {
		return within;
	}
});
