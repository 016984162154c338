"use strict";
const require_header = require("./header.js");
// src/patch/mail/description.ts
function describePatch(headers) {
	const commits = headers.map(require_header.readHeader);
	const message = [...new Set(commits.map((commit) => commit.message))].filter(Boolean).join("\n\n");
	const [author, ...others] = commits.flatMap(({ authors }) => authors);
	return {
		author,
		date: commits.find((commit) => commit.date)?.date,
		message: author && others.length > 0 ? withCoAuthors(message, author, others) : message
	};
}
function withCoAuthors(message, author, others) {
	const keyOf = ({ name, email }) => (email || name).toLowerCase();
	const people = new Map(others.map((person) => [keyOf(person), person]));
	people.delete(keyOf(author));
	const lastParagraph = message.split("\n\n").slice(1).at(-1)?.split("\n") ?? [];
	const trailers = [...people.values()].map(({ name, email }) => `Co-authored-by: ${name} <${email}>`).filter((trailer) => !lastParagraph.includes(trailer));
	if (trailers.length === 0) return message;
	return `${message}${lastParagraph.length > 0 && lastParagraph.every((line) => /^[\w-]+: /.test(line)) ? "\n" : "\n\n"}${trailers.join("\n")}`.trimStart();
}
Object.defineProperty(exports, "describePatch", {
	enumerable: true,
	get: function() {
		return describePatch;
	}
});
Object.defineProperty(exports, "withCoAuthors", {
	enumerable: true,
	get: function() {
		return withCoAuthors;
	}
});
