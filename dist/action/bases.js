"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
// src/git/commit-files.ts
var CommitFiles = class {
	snapshot;
	locate;
	listings = new Map();
	checkedOut = new Map();
	view;
	constructor(snapshot, locate) {
		this.snapshot = snapshot;
		this.locate = locate;
		this.view = new require_index.WorkTreeView(snapshot.repository, (path) => snapshot.regularFile(path));
	}
	list(folder) {
		return require_index.remembered(this.listings, folder, () => {
			const real = this.follow(this.locate(folder));
			if (real === void 0) return "outside";
			return new Map(this.snapshot.list(real).map(([name, { mode }]) => [name, require_index.kindOf(mode)]));
		});
	}
	read(path, limit) {
		const real = this.follow(this.locate(path));
		if (real === void 0) return "outside";
		if (!require_index.holdsContent(this.snapshot.entry(real))) return "missing";
		this.load([real]);
		const content = this.checkedOut.get(real);
		return content.length > require_index.LIMITS[limit].most ? "too-large" : Buffer.from(content, "latin1");
	}
	expect(paths) {
		this.load(paths.flatMap((path) => this.follow(this.locate(path)) ?? []));
	}
	load(wanted) {
		const { snapshot } = this;
		const paths = wanted.filter((path) => !this.checkedOut.has(path) && require_index.holdsContent(snapshot.entry(path)));
		if (paths.length === 0) return;
		snapshot.load([...paths, ...require_index.attributeFilesAbove(paths)]);
		const stored = new Map(paths.map((path) => [path, snapshot.content(path)]));
		const converted = this.view.toWorkTree(stored, "content");
		for (const [path, content] of stored) this.checkedOut.set(path, converted.get(path) ?? content);
	}
	follow(path, linksLeft = 40) {
		const parts = path.split("/").filter((part) => part !== ".");
		if (linksLeft === 0 || parts[0] === ".." || path.startsWith("/")) return void 0;
		let real = "";
		for (const [at, part] of parts.entries()) {
			real = require_index.within(real, part);
			if (this.snapshot.entry(real)?.mode !== 40960) continue;
			const target = require_index.readable(this.snapshot.content(real));
			return target.startsWith("/") ? void 0 : this.follow(node_path.posix.join(require_index.parentOf(real), target, ...parts.slice(at + 1)), linksLeft - 1);
		}
		return real;
	}
};
// src/git/work-changes.ts
function untrackedPaths({ git }) {
	return git.fields([
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard",
		"--directory",
		"--no-empty-directory"
	]);
}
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
		this.snapshot = new require_index.Snapshot(repository, commit);
		this.files = new CommitFiles(this.snapshot, (path) => this.locate(path));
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
		return this.untracked ??= untrackedPaths(this.repository);
	}
	async read(currentQueues) {
		const unread = currentQueues.filter(({ queue }) => !this.results.has(queue));
		const results = await this.readAnew(unread);
		unread.forEach(({ queue }, at) => this.results.set(queue, results[at]));
		return currentQueues.map(({ queue }) => this.results.get(queue));
	}
	async readAnew(currentQueues) {
		if (currentQueues.length > 1) this.loadFolders(currentQueues);
		const outlines = await Promise.all(currentQueues.map((current) => this.readOutline(current).catch(require_index.rethrowIfBug)));
		const readable = outlines.map((outline) => outline instanceof require_index.QgateError ? void 0 : outline);
		const reused = readable.map((outline, at) => outline ? this.unchangedPatches(outline, currentQueues[at].queue) : []);
		this.files.expect(readable.flatMap((outline, at) => outline ? entriesToRead(outline, reused[at]).map(({ name }) => require_index.within(require_index.parentOf(outline.path), name)) : []));
		return outlines.map((outline, at) => {
			if (!outline || outline instanceof require_index.QgateError) return outline;
			try {
				return this.readPatches(outline, reused[at]);
			} catch (error) {
				return require_index.rethrowIfBug(error);
			}
		});
	}
	deletedQueues({ workspace, files }) {
		const deleted = (workspace.queuePatterns ?? []).flatMap(({ folder, pattern }) => {
			const current = new Set(require_index.matchQueues(files, folder, pattern).queues);
			return require_index.matchQueues(this.files, folder, pattern).queues.filter((queue) => !current.has(queue));
		});
		return [...new Set(deleted)];
	}
	locate(path) {
		return require_index.relativePath(this.repository.top, (0, node_path.resolve)(this.root, path));
	}
	locateFile(path) {
		const folder = require_index.remembered(this.locatedFolders, require_index.parentOf(path), (parent) => this.locate(parent));
		return require_index.within(folder === "." ? "" : folder, require_index.baseNameOf(path));
	}
	async readOutline({ workspace, queue, settings }) {
		const { files } = this;
		const { seriesPath } = workspace;
		const overridesPin = settings.upstream?.overridden !== void 0;
		const configPath = require_index.configPathOf(seriesPath, workspace.given);
		const hasSameConfig = queue.config.file ? this.isUnchanged(configPath) : !this.snapshot.entry(this.locate(configPath));
		const hasPatterns = queue.series.isPattern || queue.series.entries.some(({ pattern }) => pattern);
		if (this.isUnchanged(seriesPath) && hasSameConfig && !hasPatterns && !overridesPin) return {
			...queue,
			settings
		};
		files.expect([seriesPath, configPath]);
		const path = [seriesPath, ...workspace.given.queue !== void 0 || workspace.given.queues !== void 0 ? [] : require_index.USUAL_QUEUES].find((each) => require_index.hasQueue(files, each));
		if (path === void 0) return void 0;
		const given = { ...workspace.given };
		if (given.config !== void 0 && files.read(given.config, "configBytes") === "missing") delete given.config;
		if (!overridesPin) return require_index.readQueueOutline(files, path, given);
		const withOwnPin = await require_index.readQueueOutline(files, path, {
			...given,
			"upstream-ref": void 0
		}).catch(require_index.rethrowIfBug);
		return withOwnPin instanceof require_index.QgateError ? require_index.readQueueOutline(files, path, given) : withOwnPin;
	}
	unchangedPatches({ path, series }, current) {
		if (require_index.parentOf(path) !== require_index.parentOf(current.path)) return [];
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
		const read = toRead.length > 0 ? require_index.readQueue(this.files, outline, toRead).patches : [];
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
		return entry !== void 0 && require_index.kindOf(entry.mode) === "file" && !this.changedPaths.has(inRepository);
	}
	loadFolders(currentQueues) {
		const paths = [...new Set(currentQueues.map(({ queue }) => require_index.parentOf(queue.path)))].flatMap((folder) => this.snapshot.list(this.locate(folder)).map(([name]) => require_index.within(folder, name)));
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
		const submodule = [...require_index.ancestorsOf(prefix), prefix].find((path) => snapshot.entry(path)?.mode === require_index.GITLINK);
		if (submodule !== void 0) return this.compareSubmodule(current, submodule, prefix);
		if (!this.isTracked(prefix, oldQueue, current.source)) return this.compareUntracked();
		if (!this.foldersWithChanges.has(prefix) && !this.hasUntrackedFiles(prefix)) return { change: "same" };
		const patchedFiles = current.source ? require_index.touchedPaths(oldQueue.patches).map((path) => require_index.within(prefix, path)) : [];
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
		const isInBase = (path) => snapshot.entry(require_index.within(prefix, path)) !== void 0;
		const edits = patches.slice(0, PATCHES_TO_SAMPLE).flatMap(({ changes }) => changes).filter(({ action }) => action !== "create");
		const hasFiles = edits.length > 0 ? edits.some(({ paths }) => paths.some(isInBase)) : snapshot.list(prefix).some(([name]) => !name.startsWith("."));
		const isUnpacked = (path) => !isInBase(path) && !changedPaths.has(require_index.within(prefix, path)) && current.entry(path) !== void 0;
		return hasFiles && !(current && require_index.touchedPaths(patches).some(isUnpacked));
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
			const own = onDisk === void 0 ? void 0 : require_index.findRepository(onDisk);
			if (own && require_index.commitOf(own, commit)) return sourceAt(new require_index.Snapshot(own, commit), inside, paths);
			if (!require_index.holdsContent(snapshot.entry(".gitmodules"))) return void 0;
			const { pinOfSubmodule } = await Promise.resolve().then(() => require("./submodule.js"));
			const pin = pinOfSubmodule(require_index.readable(snapshot.content(".gitmodules")), submodule, commit, repository);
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
	const folders = new Set(queues.map(({ path }) => require_index.parentOf(base.locate(path))));
	const filesOf = ({ path, config, patches }) => [
		path,
		config.file ?? path,
		...patches.map((patch) => patch.path)
	].map((each) => base.locateFile(each));
	let listed;
	return (path) => require_index.PATCH_EXTENSION.test(path) && folders.has(require_index.parentOf(path)) || (listed ??= new Set(queues.flatMap(filesOf))).has(path);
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
	const source = new require_index.CommitSource(snapshot, prefix, []);
	source.expect(paths);
	return source;
}
function foldersOf(paths) {
	return new Set(paths.flatMap((path) => ["", ...require_index.ancestorsOf(path)]));
}
// src/run/base/bases.ts
var Bases = class {
	findBase;
	byRepository = new Map();
	constructor(findBase) {
		this.findBase = findBase;
	}
	open(queue) {
		return require_index.remembered(this.byRepository, repositoryTopOf(queue), async (top) => {
			if (top === void 0) throw new require_index.QgateError("The queue is in no git repository.");
			const repository = require_index.openRepository(require_index.findWorkTree(top));
			const { commit, doubt } = await this.findBase(repository);
			return {
				baseQueues: new BaseQueues(repository, commit, queue.workspace.root),
				doubt
			};
		});
	}
	async readTogether(queues) {
		for (const together of groupByRepository(queues).values()) await this.open(together[0]).then(({ baseQueues }) => baseQueues.read(together)).catch(require_index.rethrowIfBug);
	}
	async sourceIfChanged(head, name) {
		const opened = await this.open(head).catch(require_index.rethrowIfBug);
		if (opened instanceof require_index.QgateError) return void 0;
		const [base] = await opened.baseQueues.read([head]);
		if (!base || base instanceof require_index.QgateError) return void 0;
		const guard = head.settings.sources.find(({ folder }) => folder === name)?.guard;
		const source = new BaseSources(opened.baseQueues, [{
			head,
			base
		}]).of(head, base).get(guard);
		if (source?.change !== "changed") return void 0;
		return source.open(require_index.touchedPaths([...head.queue.patches, ...base.queue.patches]));
	}
};
function groupByRepository(queues) {
	const groups = new Map();
	for (const queue of queues) require_index.addTo(groups, repositoryTopOf(queue), queue);
	return groups;
}
function repositoryTopOf({ workspace: { root, seriesPath } }) {
	return require_index.findWorkTree((0, node_path.dirname)((0, node_path.resolve)(root, seriesPath)))?.top;
}
exports.BaseSources = BaseSources;
exports.Bases = Bases;
exports.groupByRepository = groupByRepository;
exports.sourceGuardsOf = sourceGuardsOf;
exports.sourcesFor = sourcesFor;
