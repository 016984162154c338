import { hash } from "node:crypto";
import { t as QgateError } from "./errors.js";
import { n as pastLimit, t as LIMITS } from "./limits.js";
import { n as resolveChanges, t as parsePatch } from "./parse.js";
import { c as packagingOf, l as tooLarge, s as decodePatch } from "./binary.js";
import { r as usesSource } from "./settings.js";
import { r as replaceLineEnds } from "./lines.js";
import { f as printable, o as whyUnsafe, p as quote, r as parentOf, s as within } from "./paths.js";
import { t as PatchFinder } from "./find-patch.js";
// src/queue/read-patches.ts
const NO_CONTENT = {
	text: "",
	headers: [],
	contentId: "",
	isEmpty: true,
	changes: [],
	problems: []
};
function readQueue(files, head, entries = head.series.entries) {
	return readEntries(files, head, entries, (patch) => patch);
}
function readQueueForGate(files, head) {
	const { settings, series } = head;
	if (usesSource(settings) || settings.matrix === "covering" || settings.headers) return readQueue(files, head);
	return readEntries(files, head, series.entries, (patch) => withContentOnDemand(files, patch));
}
function readEntries(files, { path, series, config }, entries, keep) {
	const folder = parentOf(path);
	const finder = new PatchFinder(files, folder);
	const firstListed = new Map(series.entries.toReversed().map((entry) => [entry.name, entry]));
	const located = entries.map((entry) => {
		const unsafe = whyUnsafeName(entry.name);
		const found = unsafe ? void 0 : finder.find(entry.name);
		const absence = unsafe ?? whyDuplicate(entry, firstListed.get(entry.name)) ?? (found ? void 0 : finder.explainAbsence(entry.name));
		return {
			entry,
			path: found ?? within(folder, entry.name),
			absence,
			...NO_CONTENT
		};
	});
	files.expect?.(located.filter(({ absence }) => !absence).map((patch) => patch.path));
	let total = 0;
	const countBytes = (bytes) => {
		total += bytes;
		if (total <= LIMITS.queueBytes.most) return;
		throw new QgateError(`The queue is ${pastLimit("queueBytes")}. Split it.`, { file: path });
	};
	return {
		path,
		series,
		config,
		patches: located.map((patch) => patch.absence ? patch : keep({
			...patch,
			...readPatch(files, patch, countBytes)
		}))
	};
}
function withContentOnDemand(files, { entry, path, absence, packaging, contentId, isEmpty, problems }) {
	let content;
	const read = () => {
		content ??= {
			entry,
			path,
			...NO_CONTENT,
			...readPatch(files, {
				entry,
				path
			}, () => {})
		};
		if (content.contentId === contentId) return content;
		throw new QgateError("The patch changed while qgate ran. Run it again.", { file: path });
	};
	return {
		entry,
		path,
		absence,
		packaging,
		contentId,
		isEmpty,
		problems,
		get text() {
			return read().text;
		},
		get headers() {
			return read().headers;
		},
		get changes() {
			return read().changes;
		}
	};
}
function whyUnsafeName(name) {
	const reason = whyUnsafe(name) ?? (printable(name) === name ? void 0 : "holds a control character");
	if (!reason) return void 0;
	return {
		rule: "unsafe-path",
		problem: `${quote(name)} ${reason}.`,
		advice: "Name a file inside the queue's folder."
	};
}
function whyDuplicate(entry, first) {
	if (entry === first) return void 0;
	return {
		rule: "duplicate-patch",
		problem: `${quote(entry.name)} is already listed at line ${first.line}.`,
		advice: "Remove one.",
		identity: `${quote(entry.name)} is already listed at line. Remove one.`
	};
}
function readPatch(files, { entry, path }, countBytes) {
	const saved = files.read(path, "patchBytes");
	if (saved === "missing") return { absence: {
		rule: "missing-patch",
		problem: `${quote(path)} is a folder or a broken link, not a patch file.`,
		advice: "Name a file."
	} };
	if (saved === "outside") return { absence: {
		rule: "unsafe-path",
		problem: `${quote(path)} leads through a link to outside the workspace, so it is not read.`,
		advice: "Commit the patch itself."
	} };
	if (saved === "too-large") return { problems: [tooLarge("patchBytes")] };
	const text = decodePatch(saved);
	if (typeof text !== "string") {
		if (text.rule === "unsupported-patch") countBytes(LIMITS.patchBytes.most);
		return { problems: [text] };
	}
	const parsed = parsePatch(text);
	countBytes(text.length + parsed.binaryBytes);
	const { changes, problems } = resolveChanges(parsed, entry.strip, entry.reverse);
	const { headers } = parsed;
	return {
		text,
		headers,
		packaging: packagingOf(saved) ?? (parsed.decoded ? "encoded mail" : void 0),
		contentId: contentIdOf(text),
		isEmpty: changes.length === 0,
		changes,
		problems
	};
}
function contentIdOf(text) {
	return hash("sha256", text.includes("\r") ? replaceLineEnds(text, /(?<!\r)\r+\n/, "\n") : text, "base64");
}
export { readQueueForGate as n, readQueue as t };
