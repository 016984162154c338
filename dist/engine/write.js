import { dirname, isAbsolute, resolve } from "node:path";
import { t as QgateError } from "./errors.js";
import { h as quote, p as listed } from "./paths.js";
import { r as sameBytes, t as bytesOf } from "./file-bytes.js";
import { c as statOf, l as upwardFrom, o as realPathOf, s as relativePath, t as contains } from "./paths2.js";
import { a as hashOf, o as inPlaceOf, t as contentAt } from "./content.js";
// src/transaction/write.ts
async function planWrite(write, states, since = 1e400) {
	for (const file of write.files ?? []) refuseIfChanged(file, since);
	const files = (write.files ?? []).flatMap((file) => planFile(file, states));
	const moves = (write.moves ?? []).filter(({ from, to, staged, paths }) => from !== to || (staged ?? paths));
	return {
		files: [...write.changes ?? [], ...files],
		repositories: moves.length > 0 ? await planMoves(moves) : []
	};
}
function refuseIfChanged({ path, was }, since) {
	const savedAt = Math.floor(statOf(path)?.mtimeMs ?? 0);
	if (sameBytes(bytesOf(path), was) && (savedAt <= since || savedAt > Date.now())) return;
	throw new QgateError(`${quote(path)} changed in the meantime. Run the command again.`);
}
function planFile({ path, bytes, like, root }, states) {
	const file = (bytes && realPathOf(path)) ?? path;
	const state = states.find((each) => contains(each.path, file));
	const before = contentAt(file);
	const model = like === void 0 ? before : contentAt(like);
	let after;
	if (bytes && like !== void 0 && model?.kind === "link") after = movedLink(model, like, file);
	else if (bytes) {
		const kind = model?.kind === "executable" ? model.kind : "file";
		after = inPlaceOf(model, {
			kind,
			bytes,
			permissions: state?.permissions
		});
	}
	if (hashOf(before) === hashOf(after)) return [];
	const folder = root ?? upwardFrom(dirname(file)).find((each) => statOf(each)?.isDirectory());
	return [{
		root: folder,
		path: relativePath(folder, file),
		before,
		after,
		role: state ? "state" : "queue"
	}];
}
function movedLink(link, from, to) {
	const target = link.bytes.toString();
	if (isAbsolute(target) || dirname(from) === dirname(to)) return link;
	return {
		kind: "link",
		bytes: Buffer.from(relativePath(dirname(to), resolve(dirname(from), target)))
	};
}
async function planMoves(moves) {
	const { pathsOfCheckout, pathsToStage, refuseToOverwrite } = await import("./repository-change.js");
	return moves.map((move) => {
		const { repository, status, from, to, reason, staged } = move;
		const isCheckout = !staged && !move.paths;
		const paths = move.paths ?? (staged ? pathsToStage(repository, status, to, staged) : pathsOfCheckout(repository, from, to, move.changes));
		const change = {
			repository,
			from,
			to,
			reason,
			isCheckout,
			paths,
			keepsEveryObject: move.isFastForward && !paths.some(({ path }) => status.staged.has(path))
		};
		refuseToOverwrite(change, status);
		return change;
	}).filter(({ from, to, paths }) => from !== to || paths.length > 0);
}
function describeLoss({ discards }, { files }) {
	const written = new Set(files.map(({ after }) => hashOf(after)));
	const removed = files.filter(({ role, before, after }) => role !== "state" && !after && !written.has(hashOf(before))).map(({ path }) => quote(path));
	if (removed.length > 0) return `"git qundo" brings back ${listed(removed, 3)}.`;
	return discards ? "\"git qundo\" brings back what was dropped." : void 0;
}
export { describeLoss, planWrite };
