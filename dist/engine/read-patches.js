import { hash } from "node:crypto";
import { t as QgateError } from "./errors.js";
import { n as pastLimit, t as LIMITS } from "./limits.js";
import { r as resolveChanges, t as parsePatch } from "./parse.js";
import { c as unpackPatch, s as tooLarge } from "./binary.js";
import { r as usesSource } from "./settings.js";
import { c as replaceLineEnds } from "./queue.js";
import { c as whyUnsafe, h as quote, i as parentOf, l as within, m as printable } from "./paths.js";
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
function readQueue(files, outline, entries = outline.series.entries) {
	return readPatches(files, outline, entries, (patch) => patch);
}
function readQueueForGate(files, outline) {
	const { series, settings } = outline;
	if (usesSource(settings) || settings.matrix === "covering" || settings.headers) return readQueue(files, outline);
	return readPatches(files, outline, series.entries, (patch) => patch.absence ? patch : withContentOnDemand(files, patch));
}
function readPatches(files, outline, entries, keep) {
	const { path, series, config } = outline;
	const located = locatePatches(files, outline, entries);
	files.expect?.(located.filter(({ absence }) => !absence).map((each) => each.path));
	const countBytes = queueSizeCheck(path);
	return {
		path,
		series,
		config,
		patches: located.map((each) => keep(readPatch(files, each, countBytes)))
	};
}
function locatePatches(files, { path, series }, entries) {
	const folder = parentOf(path);
	const finder = new PatchFinder(files, folder, series.entries);
	const firstListed = new Map(series.entries.toReversed().map((entry) => [entry.name, entry]));
	return entries.map((entry) => {
		const unsafe = whyUnsafeName(entry.name);
		const found = unsafe ? void 0 : finder.find(entry.name);
		const absence = unsafe ?? whyDuplicate(entry, firstListed.get(entry.name)) ?? (found ? void 0 : finder.explainAbsence(entry.name));
		return {
			entry,
			path: found ?? within(folder, entry.name),
			absence
		};
	});
}
function queueSizeCheck(seriesPath) {
	let total = 0;
	return (bytes) => {
		total += bytes;
		if (total <= LIMITS.queueBytes.most) return;
		throw new QgateError(`The queue is ${pastLimit("queueBytes")}. Split it.`, { file: seriesPath });
	};
}
function withContentOnDemand(files, { entry, path, packaging, contentId, isEmpty, problems }) {
	let content;
	const read = () => {
		content ??= readPatch(files, {
			entry,
			path
		}, () => {});
		if (content.contentId === contentId) return content;
		throw new QgateError("The patch changed while qgate ran. Run it again.", { file: path });
	};
	return {
		entry,
		path,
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
function readPatch(files, located, countBytes) {
	const { entry, path, absence } = located;
	if (absence) return {
		...located,
		...NO_CONTENT
	};
	const saved = files.read(path, "patchBytes");
	if (typeof saved === "string") return {
		...located,
		...NO_CONTENT,
		...explainUnread(path, saved)
	};
	const unpacked = unpackPatch(saved);
	if ("rule" in unpacked) {
		if (unpacked.rule === "unsupported-patch") countBytes(LIMITS.patchBytes.most);
		return {
			...located,
			...NO_CONTENT,
			problems: [unpacked]
		};
	}
	const { text } = unpacked;
	const parsed = parsePatch(text);
	countBytes(text.length + parsed.binaryBytes);
	const { changes, problems } = resolveChanges(parsed, entry.strip, entry.reverse);
	return {
		entry,
		path,
		text,
		headers: parsed.headers,
		packaging: unpacked.packaging ?? (parsed.decoded ? "encoded mail" : void 0),
		contentId: contentIdOf(text),
		isEmpty: changes.length === 0,
		changes,
		problems
	};
}
function explainUnread(path, unread) {
	switch (unread) {
		case "missing": return { absence: {
			rule: "missing-patch",
			problem: `${quote(path)} is a folder or a broken link, not a patch file.`,
			advice: "Name a file."
		} };
		case "outside": return { absence: {
			rule: "unsafe-path",
			problem: `${quote(path)} leads through a link to outside the workspace, so it is not read.`,
			advice: "Commit the patch itself."
		} };
		case "too-large": return { problems: [tooLarge("patchBytes")] };
	}
}
function contentIdOf(text) {
	return hash("sha256", text.includes("\r") ? replaceLineEnds(text, /(?<!\r)\r+\n/, "\n") : text, "base64");
}
export { readQueueForGate as n, readQueue as t };
