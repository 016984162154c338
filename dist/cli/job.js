"use strict";
const require_condition = require("./condition.js");
const require_finding_text = require("./finding-text.js");
const require_file_groups = require("./file-groups.js");
const require_overlay_files = require("./overlay-files.js");
const require_queue_guards = require("./queue-guards.js");
const require_read_patches = require("./read-patches.js");
// src/fix/job.ts
const FAILING_FATES = [
	"conflicts",
	"partly-merged",
	"blocked"
];
const OVER_BUDGET = "what it would change cannot be checked within the budget";
const MOST_LISTED_VARIANTS = 4096;
function noFixes() {
	return {
		writes: new Map(),
		fixes: [],
		unfixed: []
	};
}
function jobOf(toFix, { fates, sources, findings }, budget) {
	const { queue, settings } = toFix;
	const { space } = new require_queue_guards.QueueGuards(queue.series, queue.config);
	const common = {
		queue,
		groups: require_file_groups.groupFiles(queue.patches),
		fuzz: settings.fuzz,
		budget
	};
	const proofContexts = toFix.source ? [{
		...common,
		space,
		source: toFix.source,
		previous: toFix.previous
	}] : (toFix.sources ?? []).flatMap(({ guard, source, previous }) => source ? [{
		...common,
		guard,
		source,
		previous,
		space: space.requiring(guard)
	}] : []);
	const present = new Set(proofContexts.map(({ guard }) => guard));
	return {
		...toFix,
		fates,
		sourceFates: sources,
		findings,
		space,
		proofContexts: proofContexts.filter((proofContext) => proofContext.space.example()),
		absentSources: queue.config.sources.map(({ guard }) => guard).filter((guard) => !present.has(guard))
	};
}
function listVariants({ space, budget }, { conditions }) {
	const variants = require_finding_text.variantsOf(space, conditions, Math.min(MOST_LISTED_VARIANTS, budget.leftForExplaining));
	return variants.length === 1 || variants.length <= MOST_LISTED_VARIANTS && budget.spend(variants.length) ? variants : void 0;
}
function fatesOn({ fates, sourceFates }, { guard }) {
	return sourceFates?.find((source) => source.guard === guard)?.fates ?? fates;
}
function whyNotWritable({ space, absentSources, whyReadOnly }, { path, entry }) {
	const guard = absentSources.find((name) => space.requiring(name).exampleWhere(entry.condition));
	return guard === void 0 ? whyReadOnly(path) : `it is also pushed on the source of ${guard}, which this run did not try`;
}
function readEdited({ queue, settings, files }, writes) {
	const edited = queue.patches.filter(({ path, absence }) => !absence && writes.has(path));
	const entries = edited.map(({ entry }) => entry);
	const { patches } = require_read_patches.readQueue(require_overlay_files.withFiles(files, writes), {
		...queue,
		settings
	}, entries);
	return new Map(edited.map((patch, at) => [patch, patches[at]]));
}
function keepsPatchesPushable({ series }, space, entries) {
	const remaining = space.with(entries);
	const conditions = require_condition.distinctConditions(series.entries.map(({ condition }) => condition));
	return remaining.example() !== void 0 && conditions.every((condition) => remaining.exampleWhere(condition) ?? !space.exampleWhere(condition));
}
Object.defineProperty(exports, "FAILING_FATES", {
	enumerable: true,
	get: function() {
		return FAILING_FATES;
	}
});
Object.defineProperty(exports, "OVER_BUDGET", {
	enumerable: true,
	get: function() {
		return OVER_BUDGET;
	}
});
Object.defineProperty(exports, "fatesOn", {
	enumerable: true,
	get: function() {
		return fatesOn;
	}
});
Object.defineProperty(exports, "jobOf", {
	enumerable: true,
	get: function() {
		return jobOf;
	}
});
Object.defineProperty(exports, "keepsPatchesPushable", {
	enumerable: true,
	get: function() {
		return keepsPatchesPushable;
	}
});
Object.defineProperty(exports, "listVariants", {
	enumerable: true,
	get: function() {
		return listVariants;
	}
});
Object.defineProperty(exports, "noFixes", {
	enumerable: true,
	get: function() {
		return noFixes;
	}
});
Object.defineProperty(exports, "readEdited", {
	enumerable: true,
	get: function() {
		return readEdited;
	}
});
Object.defineProperty(exports, "whyNotWritable", {
	enumerable: true,
	get: function() {
		return whyNotWritable;
	}
});
