"use strict";
const require_errors = require("./errors.js");
const require_limits = require("./limits.js");
const require_encoding = require("./encoding.js");
const require_words = require("./words.js");
// src/guards/guard.ts
const DIALECTS = [
	"git-mq",
	"mercurial",
	"suse"
];
const NAME_RULE = "A name has only letters, digits and _ . - + / : = @, and does not start with a sign.";
const TYPOGRAPHIC_SIGNS = "‐-―−﹘﹣＋－";
const VALID_NAME = /^(?![+-])[\p{L}\p{M}\p{Nd}_.+/:=@-]+$/u;
function isValidName(name) {
	return VALID_NAME.test(name);
}
function formatGuard({ sign, name, inverted }) {
	return `${sign}${inverted ? "!" : ""}${name}`;
}
function formatGuards(guards) {
	return guards.length > 0 ? guards.map(formatGuard).join(" ") : "unguarded";
}
function distinctGuards(guards) {
	return [...new Map(guards.map((guard) => [formatGuard(guard), guard])).values()];
}
function sorted(names) {
	return [...names].sort();
}
function parseSelection(text, origin) {
	const trimmed = text.trim();
	return checkSelection(trimmed.startsWith("[") ? parseArray(trimmed, origin) : trimmed.split(/[\s,]+/), origin);
}
function checkSelection(words, origin) {
	const names = new Set(words.filter((word) => word !== "").map(require_encoding.composed));
	if (names.size > require_limits.LIMITS.guards.most) throw new require_errors.QgateError(`${origin} is ${require_limits.pastLimit("guards")}.`);
	for (const name of names) {
		if (isValidName(name)) continue;
		const [, sign, bare = ""] = new RegExp(`^#?([-+‐-―−﹘﹣＋－])(.+)`, "u").exec(name) ?? [];
		if (!sign) throw new require_errors.QgateError(`${origin} has ${require_words.quote(name)}, which is not a valid guard name. ${NAME_RULE}`);
		const advice = sign === "+" ? `Write ${require_words.quote(bare)}.` : `Write ${require_words.quote(bare)} to select it, or leave it out.`;
		throw new require_errors.QgateError(`${origin} has ${require_words.quote(name)}, but a selection holds names without a sign. ${advice}`);
	}
	return sorted(names);
}
function parseArray(text, origin) {
	let value;
	let cause;
	try {
		value = JSON.parse(text);
	} catch (error) {
		cause = error;
	}
	if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
	throw new require_errors.QgateError(`${origin} is ${require_words.quote(text)}, which is not a JSON array of strings. Write it like ["linux", "3.10"].`, void 0, { cause });
}
Object.defineProperty(exports, "DIALECTS", {
	enumerable: true,
	get: function() {
		return DIALECTS;
	}
});
Object.defineProperty(exports, "NAME_RULE", {
	enumerable: true,
	get: function() {
		return NAME_RULE;
	}
});
Object.defineProperty(exports, "TYPOGRAPHIC_SIGNS", {
	enumerable: true,
	get: function() {
		return TYPOGRAPHIC_SIGNS;
	}
});
Object.defineProperty(exports, "distinctGuards", {
	enumerable: true,
	get: function() {
		return distinctGuards;
	}
});
Object.defineProperty(exports, "formatGuard", {
	enumerable: true,
	get: function() {
		return formatGuard;
	}
});
Object.defineProperty(exports, "formatGuards", {
	enumerable: true,
	get: function() {
		return formatGuards;
	}
});
Object.defineProperty(exports, "isValidName", {
	enumerable: true,
	get: function() {
		return isValidName;
	}
});
Object.defineProperty(exports, "parseSelection", {
	enumerable: true,
	get: function() {
		return parseSelection;
	}
});
Object.defineProperty(exports, "sorted", {
	enumerable: true,
	get: function() {
		return sorted;
	}
});
