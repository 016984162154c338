"use strict";
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_errors = require("./errors.js");
const require_repository = require("./repository.js");
const require_queue = require("./queue.js");
const require_work_tree = require("./work-tree.js");
const require_commit_files = require("./commit-files.js");
const require_snapshot = require("./snapshot.js");
const require_evaluation = require("./evaluation.js");
const require_read_patches = require("./read-patches.js");
const require_read_series = require("./read-series.js");
const require_places = require("./places.js");
const require_paths = require("./paths2.js");
const require_paths$1 = require("./paths.js");
const require_series = require("./series.js");
const require_encoding = require("./encoding.js");
// src/run/base/base-queues.ts
var BaseQueues = class {
	repository;
	commit;
	root;
	files;
	snapshot;
	changedPaths = new Set();
	results = new Map();
	locatedFolders = new Map();
	untracked;
	constructor(repository, commit, root) {
		this.repository = repository;
		this.commit = commit;
		this.root = root;
		this.snapshot = new require_snapshot.Snapshot(repository, commit);
		this.files = new require_commit_files.CommitFiles(this.snapshot, (path) => this.locate(path));
		this.compareWithWorkTree();
	}
	compareWithWorkTree() {
		this.results.clear();
		this.untracked = void 0;
		const flags = [
			"--name-only",
			"-z",
			"--no-renames",
			"--no-relative",
			"--ignore-submodules=untracked"
		];
		this.changedPaths = new Set(this.repository.git.fields([
			"diff",
			...flags,
			this.commit,
			"--"
		]));
	}
	untrackedPaths() {
		return this.untracked ??= require_commit_files.untrackedPaths(this.repository);
	}
	async read(currentQueues) {
		const unread = currentQueues.filter(({ queue }) => !this.results.has(queue));
		const results = await this.readAnew(unread);
		unread.forEach(({ queue }, at) => this.results.set(queue, results[at]));
		return currentQueues.map(({ queue }) => this.results.get(queue));
	}
	async readAnew(currentQueues) {
		if (currentQueues.length > 1) this.loadFolders(currentQueues);
		const outlines = await Promise.all(currentQueues.map((current) => this.readOutline(current).catch(require_errors.rethrowIfBug)));
		const readable = outlines.map((outline) => outline instanceof require_errors.QgateError ? void 0 : outline);
		const reused = readable.map((outline, at) => outline ? this.unchangedPatches(outline, currentQueues[at].queue) : []);
		this.files.expect(readable.flatMap((outline, at) => outline ? entriesToRead(outline, reused[at]).map(({ name }) => require_paths.within(require_paths.parentOf(outline.path), name)) : []));
		return outlines.map((outline, at) => {
			if (!outline || outline instanceof require_errors.QgateError) return outline;
			try {
				return this.readPatches(outline, reused[at]);
			} catch (error) {
				return require_errors.rethrowIfBug(error);
			}
		});
	}
	deletedQueues({ workspace, files }) {
		const deleted = (workspace.queuePatterns ?? []).flatMap(({ folder, pattern }) => {
			const current = new Set(require_evaluation.matchQueues(files, folder, pattern).queues);
			return require_evaluation.matchQueues(this.files, folder, pattern).queues.filter((queue) => !current.has(queue));
		});
		return [...new Set(deleted)];
	}
	locate(path) {
		return require_paths$1.relativePath(this.repository.top, (0, node_path.resolve)(this.root, path));
	}
	locateFile(path) {
		const folder = require_collections.remembered(this.locatedFolders, require_paths.parentOf(path), (parent) => this.locate(parent));
		return require_paths.within(folder === "." ? "" : folder, require_paths.baseNameOf(path));
	}
	async readOutline({ workspace, queue, settings }) {
		const { files } = this;
		const { seriesPath } = workspace;
		const overridesPin = settings.upstream?.overridden !== void 0;
		const configPath = require_read_series.configPathOf(seriesPath, workspace.given);
		const hasSameConfig = queue.config.file ? this.isUnchanged(configPath) : !this.snapshot.entry(this.locate(configPath));
		const hasPatterns = queue.series.isPattern || queue.series.entries.some(({ pattern }) => pattern);
		if (this.isUnchanged(seriesPath) && hasSameConfig && !hasPatterns && !overridesPin) return {
			...queue,
			settings
		};
		files.expect([seriesPath, configPath]);
		const path = [seriesPath, ...workspace.given.queue !== void 0 || workspace.given.queues !== void 0 ? [] : require_places.USUAL_QUEUES].find((each) => require_read_series.hasQueue(files, each));
		if (path === void 0) return void 0;
		const given = { ...workspace.given };
		if (given.config !== void 0 && files.read(given.config, "configBytes") === "missing") delete given.config;
		if (!overridesPin) return require_read_series.readQueueOutline(files, path, given);
		const withOwnPin = await require_read_series.readQueueOutline(files, path, {
			...given,
			"upstream-ref": void 0
		}).catch(require_errors.rethrowIfBug);
		return withOwnPin instanceof require_errors.QgateError ? require_read_series.readQueueOutline(files, path, given) : withOwnPin;
	}
	unchangedPatches({ path, series }, current) {
		if (require_paths.parentOf(path) !== require_paths.parentOf(current.path)) return [];
		const isReusable = (patch) => !patch.absence && this.isUnchanged(patch.path);
		if (series === current.series) return current.patches.map((patch) => isReusable(patch) ? patch : void 0);
		const byName = new Map(current.patches.filter(isReusable).map((patch) => [patch.entry.name, patch]));
		return series.entries.map((entry) => {
			const patch = byName.get(entry.name);
			byName.delete(entry.name);
			if (!patch || patch.entry.strip !== entry.strip || patch.entry.reverse !== entry.reverse) return;
			const fields = {
				...Object.getOwnPropertyDescriptors(patch),
				entry: {
					value: entry,
					enumerable: true
				}
			};
			return Object.defineProperties({}, fields);
		});
	}
	readPatches(outline, reused) {
		const { path, series, config, settings } = outline;
		const toRead = entriesToRead(outline, reused);
		const read = toRead.length > 0 ? require_read_patches.readQueue(this.files, outline, toRead).patches : [];
		const byEntry = new Map(read.map((patch) => [patch.entry, patch]));
		const patches = series.entries.map((entry) => reused[entry.index] ?? byEntry.get(entry));
		const matrix = settings.matrix === "named" && config.selections.length === 0 ? "each" : settings.matrix;
		return {
			queue: {
				path,
				series,
				config,
				patches
			},
			settings: {
				...settings,
				matrix
			},
			unchanged: new Set(reused.filter((patch) => patch !== void 0))
		};
	}
	isUnchanged(path) {
		const inRepository = this.locateFile(path);
		const entry = this.snapshot.entry(inRepository);
		return entry !== void 0 && require_snapshot.kindOf(entry.mode) === "file" && !this.changedPaths.has(inRepository);
	}
	loadFolders(currentQueues) {
		const paths = [...new Set(currentQueues.map(({ queue }) => require_paths.parentOf(queue.path)))].flatMap((folder) => this.snapshot.list(this.locate(folder)).map(([name]) => require_paths.within(folder, name)));
		this.snapshot.load(paths.map((path) => this.locateFile(path)));
		this.files.expect(paths);
	}
};
function entriesToRead({ series }, reused) {
	return series.entries.filter(({ index }) => !reused[index]);
}
// src/review/context.ts
function sourcesFor({ queue, sources }, selection) {
	return sources.get(queue.config.sources.find(({ guard }) => selection.has(guard))?.guard);
}
function sourceGuardsOf({ config }) {
	return config.sources.length > 0 ? config.sources.map(({ guard }) => guard) : [void 0];
}
// src/run/base/base-sources.ts
const PATCHES_TO_SAMPLE = 32;
var BaseSources = class {
	baseQueues;
	changedElsewhere;
	isQueueFile;
	foldersWithChanges;
	foldersWithUntracked;
	constructor(baseQueues, queues) {
		this.baseQueues = baseQueues;
		const ofBothSides = queues.flatMap((each) => [each.head.queue, ...each.base ? [each.base.queue] : []]);
		this.isQueueFile = queueFileTest(baseQueues, ofBothSides);
		this.changedElsewhere = [...baseQueues.changedPaths].filter((path) => !this.isQueueFile(path));
		this.foldersWithChanges = foldersOf(this.changedElsewhere);
	}
	of(opened, base) {
		const byGuard = new Map();
		for (const guard of sourceGuardsOf(opened.queue)) {
			const current = currentSource(opened, guard);
			const old = base && namedSource(base.queue, base.settings, guard);
			const found = old ? this.compare(current, old, base.queue) : { change: "unknown" };
			const { change, hasNewPin = false, patchedFiles = [] } = found;
			const open = found.open ?? (() => Promise.resolve(change === "same" ? current.source : void 0));
			byGuard.set(guard, {
				change,
				hasNewPin,
				current: current.source,
				open,
				patchedFiles
			});
		}
		return byGuard;
	}
	compare(current, old, oldQueue) {
		if ((current.pin ?? old.pin) && !isSamePin(current, old.pin)) return {
			change: "changed",
			hasNewPin: true,
			open: old.pin && current.pinned ? this.pinOpener(current, old.pin) : this.folderOpener(old.folder)
		};
		const { snapshot } = this.baseQueues;
		const prefix = this.prefixOf(current.folder);
		if (!current.pin && prefix !== this.prefixOf(old.folder)) return {
			change: "changed",
			open: this.folderOpener(old.folder)
		};
		if (current.pin && !current.onDisk) {
			const isInConfig = current.opened.settings.given["upstream-ref"] === void 0 || current.pin.overridden;
			if (!(current.pin.folder !== void 0 && snapshot.entry(prefix)?.mode === 16384)) return isInConfig ? { change: "same" } : this.compareUntracked();
		}
		const submodule = [...require_paths.ancestorsOf(prefix), prefix].find((path) => snapshot.entry(path)?.mode === require_snapshot.GITLINK);
		if (submodule !== void 0) return this.compareSubmodule(current, submodule, prefix);
		if (!this.isTracked(prefix, oldQueue, current.source)) return this.compareUntracked();
		if (!this.foldersWithChanges.has(prefix) && !this.hasUntrackedFiles(prefix)) return { change: "same" };
		const patchedFiles = current.source ? require_queue.touchedPaths(oldQueue.patches).map((path) => require_paths.within(prefix, path)) : [];
		return {
			change: "changed",
			open: this.folderOpener(old.folder),
			patchedFiles
		};
	}
	compareUntracked() {
		return { change: this.changedElsewhere.length > 0 ? "unknown" : "same" };
	}
	isTracked(prefix, { patches }, current) {
		const { snapshot, changedPaths } = this.baseQueues;
		if (snapshot.entry(prefix)?.mode !== 16384) return false;
		const isInBase = (path) => snapshot.entry(require_paths.within(prefix, path)) !== void 0;
		const edits = patches.slice(0, PATCHES_TO_SAMPLE).flatMap(({ changes }) => changes).filter(({ action }) => action !== "create");
		const hasFiles = edits.length > 0 ? edits.some(({ paths }) => paths.some(isInBase)) : snapshot.list(prefix).some(([name]) => !name.startsWith("."));
		const isUnpacked = (path) => !isInBase(path) && !changedPaths.has(require_paths.within(prefix, path)) && current.entry(path) !== void 0;
		return hasFiles && !(current && require_queue.touchedPaths(patches).some(isUnpacked));
	}
	hasUntrackedFiles(prefix) {
		if (prefix === "") return false;
		this.foldersWithUntracked ??= foldersOf(this.baseQueues.untrackedPaths().filter((path) => !this.isQueueFile(path)));
		return this.foldersWithUntracked.has(prefix);
	}
	compareSubmodule(current, submodule, prefix) {
		const { snapshot, changedPaths, repository } = this.baseQueues;
		const commit = snapshot.entry(submodule).id;
		const inside = prefix.slice(submodule.length + 1);
		const { pinned, onDisk } = current;
		if (pinned ? pinned.commit === commit : !changedPaths.has(submodule)) return { change: "same" };
		if (pinned) return {
			change: "changed",
			hasNewPin: true,
			open: this.pinOpener(current, {
				...pinned.pin,
				ref: commit,
				commit: void 0
			})
		};
		const open = async (paths) => {
			const own = onDisk === void 0 ? void 0 : require_repository.findRepository(onDisk);
			if (own && require_repository.commitOf(own, commit)) return sourceAt(new require_snapshot.Snapshot(own, commit), inside, paths);
			if (!require_snapshot.holdsContent(snapshot.entry(".gitmodules"))) return void 0;
			const { pinOfSubmodule } = await Promise.resolve().then(() => require("./submodule.js"));
			const pin = pinOfSubmodule(require_encoding.readable(snapshot.content(".gitmodules")), submodule, commit, repository);
			return pin && this.pinOpener(current, {
				...pin,
				path: inside || void 0
			})(paths);
		};
		return {
			change: "changed",
			open
		};
	}
	pinOpener({ opened }, pin) {
		return async (paths) => opened.target.pins?.open(pin, paths);
	}
	folderOpener(folder) {
		const { snapshot } = this.baseQueues;
		const prefix = this.prefixOf(folder);
		if (snapshot.entry(prefix)?.mode !== 16384) return void 0;
		return (paths) => Promise.resolve(sourceAt(snapshot, prefix, paths));
	}
	prefixOf(folder) {
		return this.baseQueues.locate(folder).replace(/^\.$/, "");
	}
};
function queueFileTest(base, queues) {
	const folders = new Set(queues.map(({ path }) => require_paths.parentOf(base.locate(path))));
	const filesOf = ({ path, config, patches }) => [
		path,
		config.file ?? path,
		...patches.map((patch) => patch.path)
	].map((each) => base.locateFile(each));
	let listed;
	return (path) => require_series.PATCH_EXTENSION.test(path) && folders.has(require_paths.parentOf(path)) || (listed ??= new Set(queues.flatMap(filesOf))).has(path);
}
function currentSource(opened, guard) {
	const { queue, settings, target } = opened;
	const named = namedSource(queue, settings, guard);
	const key = guard === void 0 || settings.sources.some((each) => each.guard === guard) ? target.keys.get(named.folder) : void 0;
	const source = typeof key === "string" ? target.sources.get(key) : void 0;
	const pinned = typeof key === "string" ? target.pinned?.get(key) : void 0;
	const onDisk = typeof key === "string" && source && !pinned ? key : void 0;
	return {
		...named,
		opened,
		source,
		pinned,
		onDisk
	};
}
function namedSource({ config }, settings, guard) {
	if (guard === void 0) return config.sources.length > 0 ? void 0 : {
		folder: settings.source,
		pin: settings.upstream
	};
	const tried = settings.sources.find((source) => source.guard === guard);
	const configured = config.sources.find((source) => source.guard === guard);
	return tried ?? (configured && { folder: configured.folder });
}
function isSamePin({ pin, pinned }, old) {
	if (!pin || !old || pin.repository !== old.repository || pin.path !== old.path) return false;
	const commit = pinned?.commit ?? pin.commit;
	if (commit && old.commit) return commit.startsWith(old.commit) || old.commit.startsWith(commit);
	return old.ref === pin.ref || old.ref === pinned?.ref;
}
function sourceAt(snapshot, prefix, paths) {
	const source = new require_snapshot.CommitSource(snapshot, prefix, []);
	source.expect(paths);
	return source;
}
function foldersOf(paths) {
	return new Set(paths.flatMap((path) => ["", ...require_paths.ancestorsOf(path)]));
}
// src/run/base/bases.ts
var Bases = class {
	findBase;
	byRepository = new Map();
	constructor(findBase) {
		this.findBase = findBase;
	}
	open(queue) {
		return require_collections.remembered(this.byRepository, repositoryTopOf(queue), async (top) => {
			if (top === void 0) throw new require_errors.QgateError("The queue is in no git repository.");
			const repository = require_repository.openRepository(require_work_tree.findWorkTree(top));
			const { commit, doubt } = await this.findBase(repository);
			return {
				baseQueues: new BaseQueues(repository, commit, queue.workspace.root),
				doubt
			};
		});
	}
	async readTogether(queues) {
		for (const together of groupByRepository(queues).values()) await this.open(together[0]).then(({ baseQueues }) => baseQueues.read(together)).catch(require_errors.rethrowIfBug);
	}
	async sourceIfChanged(head, name) {
		const opened = await this.open(head).catch(require_errors.rethrowIfBug);
		if (opened instanceof require_errors.QgateError) return void 0;
		const [base] = await opened.baseQueues.read([head]);
		if (!base || base instanceof require_errors.QgateError) return void 0;
		const guard = head.settings.sources.find(({ folder }) => folder === name)?.guard;
		const source = new BaseSources(opened.baseQueues, [{
			head,
			base
		}]).of(head, base).get(guard);
		if (source?.change !== "changed") return void 0;
		return source.open(require_queue.touchedPaths([...head.queue.patches, ...base.queue.patches]));
	}
};
function groupByRepository(queues) {
	const groups = new Map();
	for (const queue of queues) require_collections.addTo(groups, repositoryTopOf(queue), queue);
	return groups;
}
function repositoryTopOf({ workspace: { root, seriesPath } }) {
	return require_work_tree.findWorkTree((0, node_path.dirname)((0, node_path.resolve)(root, seriesPath)))?.top;
}
exports.BaseSources = BaseSources;
exports.Bases = Bases;
exports.groupByRepository = groupByRepository;
exports.sourceGuardsOf = sourceGuardsOf;
exports.sourcesFor = sourcesFor;
