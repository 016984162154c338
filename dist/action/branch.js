"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_description = require("./description.js");
const require_apply_patch = require("./apply-patch.js");
const require_trailers = require("./trailers.js");
const require_merge_state = require("./merge-state.js");
const require_differences = require("./differences.js");
const require_status = require("./status.js");
const require_commits = require("./commits.js");
// src/git/tree-writer.ts
var TreeObject = class {
	entries;
	idOffsets;
	bytes = Buffer.alloc(0);
	written;
	constructor(entries) {
		this.entries = new Map(entries);
	}
	get isEmpty() {
		return this.entries.size === 0;
	}
	holdsFolder(name) {
		return this.entries.get(name)?.mode === require_index.FOLDER;
	}
	set(name, entry) {
		const offset = this.entries.get(name)?.mode === entry?.mode ? this.idOffsets?.get(name) : void 0;
		if (entry && offset !== void 0) this.bytes.write(entry.id, offset, "hex");
		else this.idOffsets = void 0;
		if (entry) this.entries.set(name, entry);
		else this.entries.delete(name);
	}
	write(pack) {
		if (!this.idOffsets) this.layOut();
		const bytes = Buffer.from(this.bytes);
		const id = pack.add("tree", bytes, this.written);
		this.written = {
			id,
			content: bytes
		};
		return id;
	}
	layOut() {
		const rows = [...this.entries].map(([name, { mode, id }]) => ({
			name,
			id,
			order: mode === 16384 ? `${name}/` : name,
			modeAndName: `${mode.toString(8)} ${name}\0`
		}));
		this.bytes = Buffer.allocUnsafe(rows.reduce((size, { modeAndName, id }) => size + modeAndName.length + id.length / 2, 0));
		this.idOffsets = new Map();
		let at = 0;
		for (const { name, id, modeAndName } of rows.sort((a, b) => require_index.byText(a.order, b.order))) {
			at += this.bytes.write(modeAndName, at, "latin1");
			this.idOffsets.set(name, at);
			at += this.bytes.write(id, at, "hex");
		}
	}
};
var TreeWriter = class {
	snapshot;
	pack;
	folders = new Map();
	changedFolders = new Set();
	constructor(snapshot, pack) {
		this.snapshot = snapshot;
		this.pack = pack;
	}
	set(path, entry) {
		const bytes = require_index.pathBytes(path);
		this.folder(require_index.parentOf(bytes)).set(require_index.baseNameOf(bytes), entry);
		for (const folder of require_index.ancestorsOf(bytes)) this.changedFolders.add(folder);
	}
	write() {
		for (const path of [...this.changedFolders].sort((a, b) => b.length - a.length)) {
			const [folder, parent, name] = [
				this.folder(path),
				this.folder(require_index.parentOf(path)),
				require_index.baseNameOf(path)
			];
			if (!folder.isEmpty) parent.set(name, {
				mode: require_index.FOLDER,
				id: folder.write(this.pack)
			});
			else if (parent.holdsFolder(name)) parent.set(name, void 0);
		}
		this.changedFolders.clear();
		return this.folder("").write(this.pack);
	}
	folder(path) {
		return require_index.remembered(this.folders, path, () => new TreeObject(this.snapshot.folders.get(path)));
	}
};
// src/stack/commit-chain.ts
var CommitChain = class {
	snapshot;
	pack;
	committer;
	tip;
	trees;
	edited = new Map();
	constructor(snapshot) {
		this.snapshot = snapshot;
		this.pack = new require_index.Pack(snapshot.repository);
		this.trees = new TreeWriter(snapshot, this.pack);
		this.committer = committerOf(snapshot.repository);
		this.tip = snapshot.commit;
	}
	edit(edits) {
		for (const [path, entry] of edits) if (!entry) this.trees.set(path, entry);
		for (const [path, entry] of edits) if (entry) this.trees.set(path, entry);
		return edits.map(([path, to]) => {
			const from = this.edited.has(path) ? this.edited.get(path) : this.snapshot.entry(path);
			this.edited.set(path, to);
			return {
				path,
				from: from?.mode === 16384 ? void 0 : from,
				to
			};
		});
	}
	commit(message, author = `${this.committer.who} ${this.committer.when}`) {
		this.add(Buffer.from(this.treeAndParent() + `author ${author}\n${this.committerLine()}\n${message}`));
	}
	copy(commit, changes) {
		this.edit(editsToMake(changes));
		const raw = this.snapshot.repository.git.bytes([
			"cat-file",
			"commit",
			commit
		]).toString("latin1");
		const end = (raw + "\n").indexOf("\n\n") + 1;
		const field = (name) => new RegExp(`^${name} .*\n`, "m").exec(raw.slice(0, end))?.[0] ?? "";
		const committer = Buffer.from(this.committerLine()).toString("latin1");
		const header = this.treeAndParent() + field("author") + committer + field("encoding");
		this.add(Buffer.from(header + raw.slice(end), "latin1"));
	}
	store() {
		if (this.tip !== this.snapshot.commit) this.pack.store();
		return this.tip;
	}
	treeAndParent() {
		return `tree ${this.trees.write()}\nparent ${this.tip}\n`;
	}
	committerLine() {
		return `committer ${this.committer.who} ${this.committer.when}\n`;
	}
	add(commit) {
		this.tip = this.pack.add("commit", commit);
	}
};
function editsToMake(changes) {
	return changes.map(({ path, to }) => [path, to]);
}
function committerOf({ git }) {
	const [, who, when] = /^(.*>) (\d+ [+-]\d{4})$/.exec(git.attempt(["var", "GIT_COMMITTER_IDENT"]) ?? "") ?? [];
	return {
		who: who ?? "qgate <qgate@localhost>",
		when: when ?? `${Math.floor(Date.now() / 1e3)} +0000`
	};
}
// src/stack/store-files.ts
const MOST_PIECES = 128;
var PatchRejected = class extends require_index.QgateError {};
function storeFiles(source, patches, fuzz, pack) {
	const groups = require_index.groupFiles(patches);
	const context = {
		source,
		fuzz,
		pack,
		converters: convertersByPatch(source, patches, groups, fuzz),
		edits: new Map()
	};
	let paused = new Map();
	const resume = (writer, answer) => {
		const next = writer.next(answer);
		if (!next.done) require_index.addTo(paused, next.value.converter, [writer, next.value]);
	};
	for (const { steps } of groups) resume(writeGroup(steps, context), new Map());
	while (paused.size > 0) {
		const round = paused;
		paused = new Map();
		for (const [converter, waiting] of round) {
			const files = waiting.flatMap(([, question]) => question.files);
			const answer = converter.toCommitted(new Map(files.map(({ path, content }) => [path, content])), new Map(files.map(({ path, before }) => [path, before])));
			for (const [writer] of waiting) resume(writer, answer);
		}
	}
	return context.edits;
}
function* writeGroup(steps, { source, fuzz, pack, converters, edits }) {
	const inRepository = (path) => require_index.within(source.prefix, path);
	const tree = new require_apply_patch.Tree(source);
	let lastStored;
	const store = (path, file) => {
		let content = require_apply_patch.piecesOf(file);
		const id = pack.addPatched(content, lastStored);
		if (content.pieceCount > MOST_PIECES) {
			content = content.joined;
			tree.set(path, new require_apply_patch.PatchedFile(content, file.mode));
		}
		lastStored = {
			id,
			content
		};
		return {
			mode: file.mode,
			id
		};
	};
	for (const step of steps) {
		applyStep(tree, step, fuzz);
		const earlier = tree.earlier();
		const converter = converters.get(step.patch);
		const inDoubt = [...earlier.keys()].filter((path) => mayBeConverted(converter, inRepository(path), tree.file(path)));
		if (inDoubt.length > 0) {
			const stored = yield {
				converter,
				files: inDoubt.map((path) => ({
					path: inRepository(path),
					content: tree.file(path).content,
					before: earlier.get(path)?.content ?? ""
				}))
			};
			for (const path of inDoubt) tree.set(path, {
				mode: tree.file(path).mode,
				content: stored.get(inRepository(path))
			});
		}
		for (const [path, before] of earlier) {
			const file = tree.file(path);
			if (require_apply_patch.sameFile(before, file)) continue;
			require_index.addTo(edits, step.patch, [inRepository(path), file && store(path, file)]);
		}
		tree.discardUndo();
		require_apply_patch.forgetShapes(step.changes);
	}
}
function mayBeConverted(converter, path, file) {
	return file !== void 0 && file.mode !== 40960 && converter.mayChangeOnCommit(path, () => require_apply_patch.piecesOf(file).mayHaveCr);
}
function applyStep(tree, { patch, changes }, fuzz) {
	if (!require_apply_patch.applyPatch(tree, changes, patch.entry.fuzz ?? fuzz).some(require_apply_patch.isReject)) return;
	throw new PatchRejected(`${require_index.quote(patch.entry.name)} does not apply to the files as git stores them. Check their line ends and filters in .gitattributes.`);
}
function convertersByPatch(source, patches, groups, fuzz) {
	const { snapshot, prefix } = source;
	const pathsIn = (some) => require_index.touchedPaths(some).map((path) => require_index.within(prefix, path));
	snapshot.load(require_index.attributeFilesAbove(pathsIn(patches)));
	const attributeSteps = new Map();
	for (const { paths, steps } of groups) if (paths.some(require_index.isAttributesFile)) for (const step of steps) require_index.addTo(attributeSteps, step.patch, step);
	const tree = new require_apply_patch.Tree(source);
	const patchesOf = new Map();
	let converter;
	for (const patch of patches) {
		const steps = attributeSteps.get(patch) ?? [];
		for (const step of steps) applyStep(tree, step, fuzz);
		if (!converter || steps.length > 0) {
			const patched = new Map([...tree.changed].map(([path, file]) => [require_index.within(prefix, path), file?.content]));
			converter = new require_index.Converter(snapshot.repository, (path) => patched.has(path) ? patched.get(path) : snapshot.regularFile(path));
		}
		require_index.addTo(patchesOf, converter, patch);
	}
	for (const [each, some] of patchesOf) each.expect(pathsIn(some));
	return new Map([...patchesOf].flatMap(([each, some]) => some.map((patch) => [patch, each])));
}
// src/stack/build-commits.ts
function buildCommits(source, patches, queue, fuzz) {
	const chain = new CommitChain(source.snapshot);
	const editsByPatch = storeFiles(source, patches, fuzz, chain.pack);
	const committer = personIn(chain.committer);
	return {
		chain,
		changes: patches.map((patch) => {
			const changes = chain.edit(editsByPatch.get(patch) ?? []);
			const { message, author = committer, date } = descriptionOf(patch);
			chain.commit(require_trailers.sealedMessage({
				message,
				author
			}, patch, {
				queue,
				prefix: source.prefix
			}, changes), `${author.name} <${author.email}> ${date ? `${date.seconds} ${date.zone}` : chain.committer.when}`);
			return changes;
		})
	};
}
function descriptionOf(patch) {
	const description = require_description.describePatch(patch.headers);
	return {
		...description,
		message: require_trailers.withoutTrailers(description.message).trim() || patch.entry.name
	};
}
function personIn({ who }) {
	const bracket = who.lastIndexOf(" <");
	return {
		name: who.slice(0, bracket),
		email: who.slice(bracket + 2, -1)
	};
}
// src/git/in-progress.ts
const STATE_FOLDERS = [
	["rebase-apply/applying", "am"],
	["rebase-apply", "rebase"],
	["rebase-merge", "rebase"]
];
const STATE_REFS = [
	["MERGE_HEAD", "merge"],
	["CHERRY_PICK_HEAD", "cherry-pick"],
	["REVERT_HEAD", "revert"]
];
function refuseIfMerging(repository, { unmerged }) {
	if (unmerged.size === 0 && !require_index.lstatOf((0, node_path.join)(repository.gitDir, "MERGE_HEAD"))) return;
	const files = require_index.listed([...unmerged.keys()].map(require_index.quote));
	const stopped = commandsInProgress(repository);
	if (stopped[0] && (files || stopped.includes("merge"))) throw inProgressError(stopped[0], files);
	if (files) throw new require_index.QgateError(`git has unresolved conflicts in ${files}. Resolve them and run "git add" first.`);
}
function inProgressError(command, files) {
	return new require_index.QgateError(`A "git ${command}" is under way${files && `, with conflicts in ${files}`}. Finish it with "git ${command} --continue", or cancel it with "git ${command} --abort".`);
}
function commandsInProgress({ git, gitDir }) {
	const rows = git.text(["cat-file", "--batch-check"], require_index.asLines(STATE_REFS.map(([ref]) => ref))).split("\n");
	return [...STATE_FOLDERS.filter(([folder]) => require_index.lstatOf((0, node_path.join)(gitDir, folder))), ...STATE_REFS.filter((_, at) => rows[at]?.includes(" commit "))].map(([, command]) => command);
}
// src/stack/branch.ts
var Branch = class Branch {
	repository;
	head;
	folder;
	knownStatus;
	commits;
	blobs;
	snapshots = new Map();
	changesByCommit = new Map();
	queue;
	constructor(repository, head, workspace, folder, knownStatus) {
		this.repository = repository;
		this.head = head;
		this.folder = folder;
		this.knownStatus = knownStatus;
		this.queue = require_index.seriesPathFrom(repository.top, workspace);
		this.blobs = new require_index.Blobs(repository);
	}
	static find(workspace, folder) {
		const repository = require_index.findRepository(folder);
		const head = repository && require_index.commitOf(repository, "HEAD");
		return head ? new Branch(repository, head, workspace, folder) : void 0;
	}
	static findToWrite(workspace, folder, options = {}) {
		const repository = require_index.findRepository(folder);
		const status = repository && require_status.readStatus(repository, {
			...options,
			refreshesIndex: true
		});
		return repository && status?.head ? new Branch(repository, status.head, workspace, folder, status) : void 0;
	}
	static openToWrite(workspace, folder) {
		const branch = Branch.findToWrite(workspace, folder);
		if (!branch) throw new require_index.QgateError("The source is in no git repository that has a commit, so nothing can be committed. Commit it first, or use \"apply: files\".");
		branch.refuseIfBusy();
		return branch;
	}
	get prefix() {
		return require_index.relativePath(this.repository.top, this.folder);
	}
	get status() {
		return this.knownStatus ??= require_status.readStatus(this.repository);
	}
	refuseIfBusy() {
		const merge = require_merge_state.readMergeState(this.repository);
		if (merge) throw new require_index.QgateError(require_merge_state.describeMerge(merge, this.queue));
		refuseIfMerging(this.repository, this.status);
	}
	refuseOtherSource(patch, sourceHash) {
		if (sourceHash === void 0 || sourceHash === require_trailers.hashOfSource(this.prefix)) return;
		throw new require_index.QgateError(`${require_index.quote(patch)} was pushed on another source than ${require_index.quote(this.prefix || ".")}. Give the same --source, or set "source" in the config.`);
	}
	patchCommits() {
		return this.commits ??= require_commits.readPatchCommits(this.repository, this.head);
	}
	applied() {
		return this.patchCommits().filter(({ queue }) => queue === this.queue);
	}
	changesOf(commits) {
		const unread = commits.filter(({ commit }) => !this.changesByCommit.has(commit));
		const pairs = unread.map(({ commit, parents }) => [parents[0], commit]);
		require_differences.differences(this.repository, pairs).forEach((changes, at) => this.changesByCommit.set(unread[at].commit, changes));
		return commits.map(({ commit }) => this.changesByCommit.get(commit));
	}
	snapshotOf(commit) {
		return require_index.remembered(this.snapshots, commit, () => new require_index.Snapshot(this.repository, commit, this.blobs));
	}
	sourceFor(patches, commit = this.head, changes = []) {
		const { prefix } = this;
		const snapshot = this.snapshotOf(commit);
		const paths = [...require_index.touchedPaths(patches).map((path) => require_index.within(prefix, path)), ...changes.map(({ path }) => path)];
		this.blobs.load([...snapshot.blobIdsOf([...paths, ...require_index.attributeFilesAbove(paths)]), ...changes.flatMap(({ to }) => to?.id ?? [])]);
		return new require_index.CommitSource(snapshot, prefix, []);
	}
	refuseUncommitted({ snapshot, prefix }, patches) {
		const refuse = (what) => {
			throw new require_index.QgateError(`${what} is not committed, so no patch can be committed on it. Commit it first, or use "apply: files".`);
		};
		if (snapshot.entry(prefix)?.mode !== 16384) refuse(`The source ${require_index.quote(prefix)}`);
		const seen = new Set();
		for (const { action, paths } of patches.flatMap(({ changes }) => changes)) {
			if (action !== "modify" && action !== "delete") {
				seen.add(paths.at(-1));
				continue;
			}
			if (paths.some((path) => seen.has(path) || snapshot.entry(require_index.within(prefix, path)))) continue;
			const file = (0, node_path.resolve)(this.folder, paths[0]);
			if (require_index.lstatOf(file) && require_index.findWorkTree((0, node_path.resolve)(file, ".."))?.top === this.repository.top) refuse(require_index.quote(paths[0]));
			seen.add(paths[0]);
		}
	}
	push(source, patches, fuzz) {
		const { chain, changes } = buildCommits(source, patches, this.queue, fuzz);
		const isOnHead = source.snapshot.commit === this.head;
		return this.move(chain.store(), "push", isOnHead ? {
			changes: require_differences.combinedDifferences(changes),
			isFastForward: true
		} : {});
	}
	move(to, reason, details = {}) {
		return {
			repository: this.repository,
			status: this.status,
			from: this.head,
			to,
			reason,
			...details
		};
	}
};
exports.Branch = Branch;
