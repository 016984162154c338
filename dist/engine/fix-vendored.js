import { join } from "node:path";
import { c as Tree } from "./apply-patch.js";
import { a as writeFileDiff } from "./file-diff.js";
import { d as counted, l as within } from "./paths.js";
import { t as sourceFileChanges } from "./source-files.js";
import { s as relativePath } from "./paths2.js";
import { r as findWorkTree } from "./work-tree.js";
import { hashAlgorithmOf } from "./fix-queues.js";
import { compareVendored } from "./vendored.js";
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
		const compared = compareVendored(each, vendored);
		if (typeof compared === "string") return leaveUnfixed(vendored.folder, `it was not rebuilt, since ${compared}`);
		const { disk, differences } = compared;
		if (differences.length === 0) return;
		const rebuilt = new Tree(disk);
		const workTree = findWorkTree(join(workspace.root, vendored.folder));
		for (const { path, expected, found } of differences) {
			const inWorkspace = within(vendored.folder, path);
			rebuilt.set(inWorkspace, expected ?? null);
			const name = relativePath(workTree?.top ?? workspace.root, join(workspace.root, inWorkspace));
			diffs.push(writeFileDiff(name, found, expected, hashAlgorithmOf(workTree)));
		}
		disk.refuseLeftOut(rebuilt);
		changes.push(sourceFileChanges(disk, rebuilt));
		const fix = {
			patch: vendored.folder,
			fix: "vendor",
			detail: counted(differences.length, "file")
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
export { fixVendored };
