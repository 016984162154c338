"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_content = require("./content.js");
const require_open_state_folder = require("./open-state-folder.js");
const require_repository_change = require("./repository-change.js");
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
		this.folder = (0, node_path.join)(state.path, "undo");
	}
	list() {
		return require_index.lstatOf((0, node_path.join)(this.folder, LIST)) ? this.read(LIST) : {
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
		for (const name of (0, node_fs.readdirSync)(this.folder)) if (/^\d/.test(name) && !ids.has(parseInt(name))) require_index.removeFile((0, node_path.join)(this.folder, name));
	}
	open({ id }) {
		const { files, repositories } = this.read(`${id}.json`);
		const { home } = this.state;
		return {
			files: files.map((file) => ({
				...file,
				root: (0, node_path.resolve)(home, file.root),
				before: decodeContent(file.before),
				after: decodeContent(file.after)
			})),
			repositories: repositories.map(({ top, from, to, paths }) => {
				const workTree = require_index.workTreeAt((0, node_path.resolve)(home, top));
				if (!workTree) throw new require_index.QgateError(`The step changed a repository in ${require_index.quote(top)}, which is gone.`);
				return {
					repository: require_index.openRepository(workTree),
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
		const pack = require_index.bytesOf((0, node_path.join)(this.folder, `${id}-${at}.pack`));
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
		return pack !== void 0 && isCheckout || require_index.commitOf(repository, to) !== void 0;
	}
	changesToStore(list, { id }, forward, made) {
		const { home, permissions } = this.state;
		require_open_state_folder.makeFolder(this.folder, permissions);
		const step = {
			version: 1,
			files: forward.files.map((file) => ({
				...file,
				root: require_index.relativePath(home, file.root),
				before: encodeContent(file.before),
				after: encodeContent(file.after)
			})),
			repositories: forward.repositories.map(({ repository, from, to, isCheckout, paths }) => ({
				top: require_index.relativePath(home, repository.top),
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
			before: require_content.contentAt((0, node_path.join)(this.folder, path)),
			after: bytes && {
				kind: "file",
				bytes,
				permissions
			},
			role: "state"
		})).filter(({ before, after }) => require_content.hashOf(before) !== require_content.hashOf(after));
	}
	read(name) {
		const value = require_index.readJson((0, node_path.join)(this.folder, name));
		if (value?.version === 1) return value;
		throw new require_index.QgateError(`The undo log is damaged, or comes from a later release of qgate. Delete ${this.folder} to start a new one.`);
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
		...isCheckout ? [] : new Set(paths.flatMap(require_repository_change.objectsBefore))
	];
	const pack = repository.git.bytes(["pack-objects", ...[
		"--revs",
		"--thin",
		"--delta-base-offset",
		"--stdout",
		"-q"
	]], require_index.asLines(wanted));
	return pack.readUInt32BE(PACK_COUNT_AT) > 0 ? pack : void 0;
}
function combinedPlan(first, second) {
	return {
		files: mergeByKey([...first.files, ...second.files], ({ root, path }) => (0, node_path.join)(root, path), (earlier, later) => ({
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
exports.UndoLog = UndoLog;
