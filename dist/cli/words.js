"use strict";
// src/text/words.ts
const NEEDS_NO_SHELL_QUOTES = /^[\p{L}\p{M}\p{N}_.+/:=@,-]+$/u;
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
function printable(text) {
	if (!/[^ -~]/.test(text)) return text;
	return text.replace(UNPRINTABLE, (character) => {
		const code = character.charCodeAt(0).toString(16);
		return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
	});
}
function withoutWorkflowCommands(text) {
	const broken = text.replaceAll("##[", "##\\[");
	return broken.includes("::") ? broken.replace(/^([^\S\n]*):(?=:)/gm, "$1\\:") : broken;
}
function shorten(text, most) {
	return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
function quote(text) {
	return `"${printable(shorten(text, 200))}"`;
}
function shellWord(word) {
	return NEEDS_NO_SHELL_QUOTES.test(word) ? word : `'${printable(word).replaceAll("'", `'\\''`)}'`;
}
function withCommas(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun, plural = `${noun}s`) {
	return `${withCommas(count)} ${Number(count) === 1 ? noun : plural}`;
}
function listed(items, most = 10) {
	const rest = items.length - most;
	return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function describeSelection(guards) {
	return guards.length > 0 ? guards.join(" ") : "no guards";
}
function byText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
Object.defineProperty(exports, "byText", {
	enumerable: true,
	get: function() {
		return byText;
	}
});
Object.defineProperty(exports, "counted", {
	enumerable: true,
	get: function() {
		return counted;
	}
});
Object.defineProperty(exports, "describeSelection", {
	enumerable: true,
	get: function() {
		return describeSelection;
	}
});
Object.defineProperty(exports, "listed", {
	enumerable: true,
	get: function() {
		return listed;
	}
});
Object.defineProperty(exports, "printable", {
	enumerable: true,
	get: function() {
		return printable;
	}
});
Object.defineProperty(exports, "quote", {
	enumerable: true,
	get: function() {
		return quote;
	}
});
Object.defineProperty(exports, "shellWord", {
	enumerable: true,
	get: function() {
		return shellWord;
	}
});
Object.defineProperty(exports, "shorten", {
	enumerable: true,
	get: function() {
		return shorten;
	}
});
Object.defineProperty(exports, "withCommas", {
	enumerable: true,
	get: function() {
		return withCommas;
	}
});
Object.defineProperty(exports, "withoutWorkflowCommands", {
	enumerable: true,
	get: function() {
		return withoutWorkflowCommands;
	}
});
