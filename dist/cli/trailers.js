"use strict";
let node_crypto = require("node:crypto");
// src/stack/trailers.ts
function withoutTrailers(text) {
	return text.includes("Qgate-") ? text.replace(/(?<=^|\n)Qgate-(Patch|Queue|Seal):[^\n]*\n?/g, "") : text;
}
function normalizedMessage(message) {
	return withoutTrailers(message).replace(/\s+/g, " ").trim();
}
function modeAndId(entry) {
	return entry ? `${entry.mode.toString(8)} ${entry.id}` : "";
}
function hashOfChanges(changes) {
	const rows = changes.map(({ path, from, to }) => `${path}\0${modeAndId(from)}\0${modeAndId(to)}`);
	return (0, node_crypto.hash)("sha256", rows.sort().join("\0")).slice(0, 16);
}
function hashOfMessage(message) {
	return (0, node_crypto.hash)("sha256", normalizedMessage(message)).slice(0, 10);
}
function hashOfFile({ entry, contentId }) {
	return (0, node_crypto.hash)("sha256", `${entry.strip} ${entry.reverse ? "R" : "-"} ${contentId}`).slice(0, 10);
}
function hashOfSource(prefix) {
	return (0, node_crypto.hash)("sha256", prefix).slice(0, 4);
}
function hashOfAuthor({ name, email }) {
	return (0, node_crypto.hash)("sha256", `${name}${email}`.replace(/[^a-z0-9\x80-\uffff]/gi, "")).slice(0, 6);
}
function readSeal(seal) {
	const [version, changes = "", message = "", file = "", source = "", author] = seal.split(":");
	return version === "2" ? {
		changes,
		message,
		file,
		source,
		author
	} : void 0;
}
function sealOfVersion1(message, changes) {
	const rows = changes.map(({ path, to }) => `${path}\0${modeAndId(to)}`);
	return `1:${(0, node_crypto.hash)("sha256", [normalizedMessage(message), ...rows.sort()].join("\0")).slice(0, 20)}`;
}
function sealedMessage({ message: text, author }, patch, { queue, prefix }, changes) {
	const endsInTrailers = /\n\n[\w-]+: .*(\n[\w-]+: .*)*$/.test(text.slice(-2e3));
	const seal = [
		2,
		hashOfChanges(changes),
		hashOfMessage(text),
		hashOfFile(patch),
		hashOfSource(prefix),
		hashOfAuthor(author)
	].join(":");
	const trailers = `Qgate-Patch: ${patch.entry.name}\nQgate-Queue: ${queue}\nQgate-Seal: ${seal}\n`;
	return `${text}\n${endsInTrailers ? "" : "\n"}${trailers}`;
}
function renamedMessage(message, oldName, newName) {
	const renamed = message.replace(/^Qgate-Patch: .*$/gm, () => `Qgate-Patch: ${newName}`);
	if (normalizedMessage(message) !== oldName) return renamed;
	return renamed.replace(oldName, () => newName).replace(new RegExp(`(?<=^Qgate-Seal: 2:\\w+:)${hashOfMessage(oldName)}`, "m"), hashOfMessage(newName));
}
function readTrailers(message) {
	const last = (key) => [...message.matchAll(new RegExp(`^Qgate-${key}: (.*)$`, "gm"))].at(-1)?.[1];
	const [patch, queue] = [last("Patch"), last("Queue")];
	return patch && queue ? {
		patch,
		queue,
		seal: last("Seal") ?? ""
	} : void 0;
}
Object.defineProperty(exports, "hashOfAuthor", {
	enumerable: true,
	get: function() {
		return hashOfAuthor;
	}
});
Object.defineProperty(exports, "hashOfChanges", {
	enumerable: true,
	get: function() {
		return hashOfChanges;
	}
});
Object.defineProperty(exports, "hashOfFile", {
	enumerable: true,
	get: function() {
		return hashOfFile;
	}
});
Object.defineProperty(exports, "hashOfMessage", {
	enumerable: true,
	get: function() {
		return hashOfMessage;
	}
});
Object.defineProperty(exports, "hashOfSource", {
	enumerable: true,
	get: function() {
		return hashOfSource;
	}
});
Object.defineProperty(exports, "normalizedMessage", {
	enumerable: true,
	get: function() {
		return normalizedMessage;
	}
});
Object.defineProperty(exports, "readSeal", {
	enumerable: true,
	get: function() {
		return readSeal;
	}
});
Object.defineProperty(exports, "readTrailers", {
	enumerable: true,
	get: function() {
		return readTrailers;
	}
});
Object.defineProperty(exports, "renamedMessage", {
	enumerable: true,
	get: function() {
		return renamedMessage;
	}
});
Object.defineProperty(exports, "sealOfVersion1", {
	enumerable: true,
	get: function() {
		return sealOfVersion1;
	}
});
Object.defineProperty(exports, "sealedMessage", {
	enumerable: true,
	get: function() {
		return sealedMessage;
	}
});
Object.defineProperty(exports, "withoutTrailers", {
	enumerable: true,
	get: function() {
		return withoutTrailers;
	}
});
