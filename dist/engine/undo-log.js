import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { t as QgateError } from "./errors.js";
import { i as asLines } from "./git.js";
import { r as openRepository, t as commitOf } from "./repository.js";
import { h as quote } from "./paths.js";
import { t as bytesOf } from "./file-bytes.js";
import { t as readJson } from "./loose-files.js";
import { a as lstatOf, s as relativePath } from "./paths2.js";
import { t as removeFile } from "./remove.js";
import { i as workTreeAt } from "./work-tree.js";
import { a as hashOf, t as contentAt } from "./content.js";
import { t as makeFolder } from "./open-state-folder.js";
import { objectsBefore } from "./repository-change.js";
// src/transaction/undo-log.ts
const LIST = "log.json";
const PACK_COUNT_AT = 8;
const UNPACK_LIMIT = 100;
var UndoLog = class {
	state;
	folder;
	written;
	constructor(state) {
		this.state = state;
		this.folder = join(state.path, "undo");
	}
	list() {
		return lstatOf(join(this.folder, LIST)) ? this.read(LIST) : {
			version: 1,
			steps: [],
			done: 0
		};
	}
	async record(command, plan, carryOut) {
		const { steps, done } = this.list();
		const whole = this.written ? combinedPlan(this.written, plan) : plan;
		const id = (steps.at(-1)?.id ?? 0) + 1;
		const kept = this.written ? steps : [...steps.slice(0, done), {
			id,
			command,
			time: new Date().toISOString()
		}].slice(-100);
		const list = {
			version: 1,
			steps: kept,
			done: kept.length
		};
		await carryOut({
			...plan,
			files: [...plan.files, ...this.changesToStore(list, kept.at(-1), whole, whole)]
		});
		this.written = whole;
		const ids = new Set(kept.map((step) => step.id));
		for (const name of readdirSync(this.folder)) if (/^\d/.test(name) && !ids.has(parseInt(name))) removeFile(join(this.folder, name));
	}
	open({ id }) {
		const { files, repositories } = this.read(`${id}.json`);
		const { home } = this.state;
		return {
			files: files.map((file) => ({
				...file,
				root: resolve(home, file.root),
				before: decodeContent(file.before),
				after: decodeContent(file.after)
			})),
			repositories: repositories.map(({ top, from, to, paths }) => {
				const workTree = workTreeAt(resolve(home, top));
				if (!workTree) throw new QgateError(`The step changed a repository in ${quote(top)}, which is gone.`);
				return {
					repository: openRepository(workTree),
					from,
					to,
					reason: "",
					isCheckout: !paths,
					paths: paths ?? []
				};
			})
		};
	}
	restoreObjects({ id }, at, { repository, from, to, isCheckout }) {
		const { git } = repository;
		const pack = bytesOf(join(this.folder, `${id}-${at}.pack`));
		if (pack && pack.readUInt32BE(PACK_COUNT_AT) < UNPACK_LIMIT) git.bytes(["unpack-objects", "-q"], pack);
		else if (pack) {
			if (!isCheckout || git.attempt([
				"rev-list",
				"--objects",
				"--quiet",
				to,
				`^${from}`
			]) === void 0) git.bytes([
				"index-pack",
				"--stdin",
				"--fix-thin"
			], pack);
		}
		return pack !== void 0 && isCheckout || commitOf(repository, to) !== void 0;
	}
	changesToStore(list, { id }, forward, made) {
		const { home, permissions } = this.state;
		makeFolder(this.folder, permissions);
		const step = {
			version: 1,
			files: forward.files.map((file) => ({
				...file,
				root: relativePath(home, file.root),
				before: encodeContent(file.before),
				after: encodeContent(file.after)
			})),
			repositories: forward.repositories.map(({ repository, from, to, isCheckout, paths }) => ({
				top: relativePath(home, repository.top),
				from,
				to,
				paths: isCheckout ? void 0 : paths
			}))
		};
		return [
			...made.repositories.map((change, at) => [`${id}-${at}.pack`, packLeftBehind(change)]),
			[`${id}.json`, Buffer.from(JSON.stringify(step))],
			[LIST, Buffer.from(JSON.stringify(list))]
		].map(([path, bytes]) => ({
			root: this.folder,
			path,
			before: contentAt(join(this.folder, path)),
			after: bytes && {
				kind: "file",
				bytes,
				permissions
			},
			role: "state"
		})).filter(({ before, after }) => hashOf(before) !== hashOf(after));
	}
	read(name) {
		const value = readJson(join(this.folder, name));
		if (value?.version === 1) return value;
		throw new QgateError(`The undo log is damaged, or comes from a later release of qgate. Delete ${this.folder} to start a new one.`);
	}
};
function encodeContent(content) {
	return content && {
		kind: content.kind,
		permissions: content.permissions,
		base64: content.bytes.toString("base64")
	};
}
function decodeContent(content) {
	return content && {
		kind: content.kind,
		permissions: content.permissions,
		bytes: Buffer.from(content.base64, "base64")
	};
}
function packLeftBehind(change) {
	const { repository, from, to, isCheckout, paths, keepsEveryObject } = change;
	if (keepsEveryObject) return void 0;
	const wanted = [
		from,
		`^${to}`,
		...isCheckout ? [] : new Set(paths.flatMap(objectsBefore))
	];
	const pack = repository.git.bytes(["pack-objects", ...[
		"--revs",
		"--thin",
		"--delta-base-offset",
		"--stdout",
		"-q"
	]], asLines(wanted));
	return pack.readUInt32BE(PACK_COUNT_AT) > 0 ? pack : void 0;
}
function combinedPlan(first, second) {
	return {
		files: mergeByKey([...first.files, ...second.files], ({ root, path }) => join(root, path), (earlier, later) => ({
			...earlier,
			after: later.after
		})),
		repositories: mergeByKey([...first.repositories, ...second.repositories], ({ repository }) => repository.top, (earlier, later) => ({
			...earlier,
			to: later.to,
			isCheckout: earlier.isCheckout && later.isCheckout,
			keepsEveryObject: earlier.keepsEveryObject && later.keepsEveryObject,
			paths: mergeByKey([...earlier.paths, ...later.paths], ({ path }) => path, combinedPath)
		}))
	};
}
function combinedPath(earlier, later) {
	const [firstFile, lastFile] = [earlier.file ?? later.file, later.file ?? earlier.file];
	return {
		path: earlier.path,
		index: {
			...earlier.index,
			after: later.index.after
		},
		file: firstFile && {
			before: firstFile.before,
			after: lastFile?.after
		}
	};
}
function mergeByKey(items, keyOf, merge) {
	const byKey = new Map();
	for (const item of items) {
		const earlier = byKey.get(keyOf(item));
		byKey.set(keyOf(item), earlier ? merge(earlier, item) : item);
	}
	return [...byKey.values()];
}
export { UndoLog };
