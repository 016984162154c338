"use strict";
let node_path = require("node:path");
const require_apply_patch = require("./apply-patch.js");
const require_file_diff = require("./file-diff.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_source_files = require("./source-files.js");
const require_paths$1 = require("./paths.js");
const require_work_tree = require("./work-tree.js");
const require_fix_queues = require("./fix-queues.js");
const require_vendored = require("./vendored.js");
// src/run/fix-vendored.ts
async function fixVendored({ queueErrors, transaction }, opened, fixed) {
	const reports = new Map(fixed.reports);
	const changes = [];
	const diffs = [];
	const queues = queueErrors.remaining(opened);
	await queueErrors.mapEach(queues, (each) => {
		const { workspace, queue, settings } = each;
		const { vendored } = settings;
		const report = reports.get(workspace.seriesPath) ?? {};
		const leaveUnfixed = (patch, reason) => {
			reports.set(workspace.seriesPath, {
				...report,
				unfixed: [...report.unfixed ?? [], {
					patch,
					fix: "vendor",
					reason
				}]
			});
		};
		if (!vendored) {
			if (queues.length === 1) leaveUnfixed(queue.path, "the config names no \"vendored\" folder");
			return;
		}
		const compared = require_vendored.compareVendored(each, vendored);
		if (typeof compared === "string") return leaveUnfixed(vendored.folder, `it was not rebuilt, since ${compared}`);
		const { disk, differences } = compared;
		if (differences.length === 0) return;
		const rebuilt = new require_apply_patch.Tree(disk);
		const workTree = require_work_tree.findWorkTree((0, node_path.join)(workspace.root, vendored.folder));
		for (const { path, expected, found } of differences) {
			const inWorkspace = require_paths.within(vendored.folder, path);
			rebuilt.set(inWorkspace, expected ?? null);
			const name = require_paths$1.relativePath(workTree?.top ?? workspace.root, (0, node_path.join)(workspace.root, inWorkspace));
			diffs.push(require_file_diff.writeFileDiff(name, found, expected, require_fix_queues.hashAlgorithmOf(workTree)));
		}
		disk.refuseLeftOut(rebuilt);
		changes.push(require_source_files.sourceFileChanges(disk, rebuilt));
		const fix = {
			patch: vendored.folder,
			fix: "vendor",
			detail: require_words.counted(differences.length, "file")
		};
		reports.set(workspace.seriesPath, {
			...report,
			fixes: [...report.fixes ?? [], fix],
			resultBeforeFix: "fail"
		});
	});
	const discards = changes.flat().some(({ before }) => before);
	await transaction.write({
		changes: changes.flat(),
		discards
	});
	return {
		reports,
		patch: Buffer.concat([fixed.patch, Buffer.from(diffs.join(""), "latin1")])
	};
}
exports.fixVendored = fixVendored;
