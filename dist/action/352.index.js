"use strict";
exports.id = 352;
exports.ids = [352];
exports.modules = {

/***/ 352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __webpack_require__(3171);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/guards/space.js + 1 modules
var space = __webpack_require__(1114);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __webpack_require__(2788);
// EXTERNAL MODULE: ./build/text/words.js
var text_words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/settings/given.js
var given = __webpack_require__(7201);
// EXTERNAL MODULE: ./build/settings/options.js
var options = __webpack_require__(7894);
// EXTERNAL MODULE: ./build/settings/rules.js
var settings_rules = __webpack_require__(3271);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
;// CONCATENATED MODULE: ./build/settings/yaml-reader.js





/** Walks a YAML document in which every scalar is a string. Each complaint carries its line. */
class YamlReader {
    file;
    lines = new dist/* LineCounter */.HN();
    document;
    aliases = 0;
    constructor(text, file) {
        this.file = file;
        // Editors and web pages leave tabs and non-breaking spaces, which YAML does not take for indentation.
        const plain = text
            .replace(/\r\n?/g, '\n')
            .replaceAll('\u00a0', ' ')
            .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '  '));
        const conflict = plain.search(/^<{7}( |$)/m);
        // The library's check for repeated keys takes quadratic time, so `fields` makes it.
        const options = {
            schema: 'failsafe',
            lineCounter: this.lines,
            prettyErrors: false,
            uniqueKeys: false,
        };
        checkNesting(plain, file);
        this.document = (0,dist/* parseDocument */.Tp)(plain, options);
        if (conflict >= 0)
            this.failAt(conflict, 'The config has merge conflict markers. Finish the merge.');
        const [error] = this.document.errors;
        if (error) {
            this.failAt(error.pos[0], `The config is not valid YAML: ${(0,text_words/* printable */.g$)((0,text_words/* shorten */.ml)(error.message, 200))}.`);
        }
    }
    get topFields() {
        return this.document.contents ? this.fields(this.document.contents, 'The config') : [];
    }
    lineOf(node) {
        return this.lines.linePos(node.range?.[0] ?? 0).line;
    }
    fail(node, message) {
        return this.failAt(node.range?.[0] ?? 0, message);
    }
    text(node, what) {
        const target = this.resolve(node);
        return (0,dist/* isScalar */.jn)(target)
            ? (0,encoding/* composed */.p4)(String(target.value))
            : this.fail(node, `${what} must be a single value.`);
    }
    items(node, what, example) {
        const target = this.resolve(node);
        if (isBlank(target))
            return [];
        return (0,dist/* isSeq */.oP)(target)
            ? target.items
            : this.fail(node, `${what} must be a list, like ${example}.`);
    }
    fields(node, what) {
        const target = this.resolve(node);
        if (isBlank(target))
            return [];
        if (!(0,dist/* isMap */.jh)(target))
            return this.fail(node, `${what} must be "key: value" lines.`);
        const keys = new Set();
        return target.items.map((pair) => {
            const keyNode = (pair.key ?? target);
            const key = this.text(keyNode, 'A key');
            if (keys.has(key))
                this.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is given twice. Remove one.`);
            keys.add(key);
            return {
                key,
                keyNode,
                value: pair.value ?? this.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} needs a value.`),
            };
        });
    }
    resolve(node) {
        if (!(0,dist/* isAlias */.Vj)(node))
            return node;
        if (++this.aliases > limits/* LIMITS */.b.yamlAliases.most) {
            this.fail(node, `The config is ${(0,limits/* pastLimit */.k)('yamlAliases')}. Write the lists out.`);
        }
        return (node.resolve(this.document) ??
            this.fail(node, `The alias ${(0,text_words/* quote */.hD)(node.source)} has no anchor above it.`));
    }
    failAt(offset, message) {
        const { line, col } = this.lines.linePos(offset);
        throw new errors/* QgateError */.bS(message, { file: this.file, line, column: col });
    }
}
/** The library builds a document by recursion, so the depth is checked on its tokens first. */
function checkNesting(text, file) {
    const parser = new dist/* Parser */.iX();
    for (const token of new dist/* Lexer */.JG().lex(text)) {
        Array.from(parser.next(token));
        if (parser.stack.filter(dist/* CST */.DB.isCollection).length > limits/* LIMITS */.b.yamlNesting.most) {
            const line = text.slice(0, parser.offset).split('\n').length;
            throw new errors/* QgateError */.bS(`The config is ${(0,limits/* pastLimit */.k)('yamlNesting')}. No setting needs more than a list in a list.`, { file, line });
        }
    }
}
function isBlank(node) {
    return (0,dist/* isScalar */.jn)(node) && !node.value;
}

;// CONCATENATED MODULE: ./build/settings/parse-config.js











const SETTINGS = options/* OPTION_LIST */.T$.filter(([, option]) => option.inConfig).map(([name]) => name);
const CONFIG_KEYS = [
    ...SETTINGS,
    'guards',
    'parked',
    'exactly-one',
    'at-most-one',
    'requires',
    'forbid',
    'sources',
    'selections',
    'rules',
];
function parseConfig(text, file) {
    const config = new ConfigReader(new YamlReader(text, file)).read();
    const impossible = (some) => !new space/* SelectionSpace */.j(some, config.parked).example();
    if (impossible(config.constraints)) {
        const guilty = (0,constraints/* culprits */.RI)(config.constraints, impossible);
        const parked = new space/* SelectionSpace */.j(guilty).example() ? ' while the parked guards are off' : '';
        const message = `No selection satisfies ${(0,text_words/* listed */.KE)(guilty.map(constraints/* formatConstraint */.ty))}${parked}. Remove or loosen one.`;
        throw new errors/* QgateError */.bS(message, {
            file,
            line: config.constraints.find((each) => guilty.includes(each))?.line,
        });
    }
    return { ...config, file };
}
class ConfigReader {
    yaml;
    values = new Map();
    seenNames = new Set();
    constructor(yaml) {
        this.yaml = yaml;
        for (const { key, keyNode, value } of yaml.topFields) {
            if (!CONFIG_KEYS.includes(key)) {
                yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is not a config key.${(0,nearest/* didYouMean */.a)(key, CONFIG_KEYS)} The keys are: ${CONFIG_KEYS.join(', ')}.`);
            }
            this.values.set(key, value);
        }
    }
    read() {
        const [declared, parkedList] = [this.values.get('guards'), this.values.get('parked')];
        const guards = declared && new Set(this.names(declared, 'guards'));
        const parked = new Set(parkedList ? this.names(parkedList, 'parked') : []);
        const legal = guards && new Set([...guards, ...parked]);
        const constraints = this.constraints(legal);
        const sources = this.sources(legal);
        if (sources.length > 0) {
            const line = this.yaml.lineOf(this.values.get('sources'));
            constraints.push({ kind: 'exactly-one', guards: sources.map(({ guard }) => guard), line });
        }
        return {
            settings: this.settings(),
            guards,
            parked,
            sources,
            constraints,
            selections: this.selections(),
            rules: this.rules(),
        };
    }
    settings() {
        const settings = {};
        for (const name of SETTINGS) {
            const node = this.values.get(name);
            if (!node)
                continue;
            const fault = (0,given/* whyInvalid */.Eb)(name, (settings[name] = this.yaml.text(node, name)));
            if (fault)
                this.yaml.fail(node, fault);
        }
        return settings;
    }
    constraints(legal) {
        const constraints = [];
        for (const kind of ['exactly-one', 'at-most-one']) {
            const node = this.values.get(kind);
            for (const group of node ? this.yaml.items(node, kind, '[[linux, windows]]') : []) {
                const guards = this.names(group, `Each group of ${kind}`, legal, `${kind}: [[linux, windows]]`);
                constraints.push({ kind, guards, line: this.yaml.lineOf(group) });
            }
        }
        for (const { keyNode, value } of this.fields('requires')) {
            const guard = this.name(keyNode, legal);
            constraints.push({
                kind: 'requires',
                guard,
                guards: this.names(value, `What ${guard} requires`, legal),
                line: this.yaml.lineOf(keyNode),
            });
        }
        const forbidden = this.values.get('forbid');
        for (const entry of forbidden ? this.yaml.items(forbidden, 'forbid', "['+linux +windows']") : []) {
            constraints.push({ ...this.forbidden(entry, legal), line: this.yaml.lineOf(entry) });
        }
        return constraints;
    }
    forbidden(node, legal) {
        const text = this.yaml.text(node, 'Each entry of forbid');
        const words = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
        if (words.length === 0 || words.some((word) => !/^[+-]/.test(word))) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(text)} is no entry of forbid. Give each guard a sign, like '+fips -tls'.`);
        }
        const signed = (sign) => words.filter((word) => word.startsWith(sign)).map((word) => this.name(node, legal, word.slice(1)));
        const [guards, without] = [signed('+'), signed('-')];
        const both = guards.find((name) => without.includes(name));
        if (both) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(text)} has both +${both} and -${both}, so it forbids nothing. Remove one.`);
        }
        return { kind: 'forbid', guards, without };
    }
    sources(legal) {
        const [fields, single] = [this.fields('sources'), this.values.get('source')];
        if (single && fields.length > 0) {
            this.yaml.fail(single, 'With "sources", a guard picks the source, so "source" would be ignored. Remove one.');
        }
        return fields.map(({ keyNode, value }) => {
            const guard = this.name(keyNode, legal);
            const folder = this.yaml.text(value, `The source of ${guard}`).replaceAll('\\', '/');
            if (folder === '')
                this.yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(guard)} needs a folder, like upstream/${guard}.`);
            return { guard, folder };
        });
    }
    selections() {
        return this.fields('selections').map(({ key, keyNode, value }) => {
            if (!(0,guard/* isValidName */.uV)(key)) {
                this.yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is not a valid name for a selection. ${guard/* NAME_RULE */.$h}`);
            }
            return {
                name: key,
                guards: (0,guard/* sorted */.IP)(this.names(value, `The selection ${key}`)),
                line: this.yaml.lineOf(keyNode),
            };
        });
    }
    rules() {
        const changeable = settings_rules/* RULE_LIST */.OY.filter(([, rule]) => !rule.fatal).map(([name]) => name);
        const rules = new Map();
        for (const { key, keyNode, value } of this.fields('rules')) {
            const unknown = (0,given/* whyNotAmong */.Cd)('The rule', key, changeable);
            if (unknown)
                this.yaml.fail(keyNode, unknown);
            const severity = this.yaml.text(value, key);
            const fault = (0,given/* whyNotAmong */.Cd)(key, severity, [...settings_rules/* SEVERITIES */.oC, 'off']);
            if (fault)
                this.yaml.fail(value, fault);
            rules.set(key, severity);
        }
        return rules;
    }
    fields(key) {
        const node = this.values.get(key);
        return node ? this.yaml.fields(node, key) : [];
    }
    names(node, what, legal, example = '[linux, ssl]') {
        return [...new Set(this.yaml.items(node, what, example).map((item) => this.name(item, legal)))];
    }
    name(node, legal, name = this.yaml.text(node, 'A guard')) {
        if (!(0,guard/* isValidName */.uV)(name))
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(name)} is not a valid guard name. ${guard/* NAME_RULE */.$h}`);
        if (legal && !legal.has(name)) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(name)} is not declared.${(0,nearest/* didYouMean */.a)(name, legal)} Add it to "guards".`);
        }
        if (this.seenNames.add(name).size > limits/* LIMITS */.b.guards.most) {
            this.yaml.fail(node, `The config is ${(0,limits/* pastLimit */.k)('guards')}.`);
        }
        return name;
    }
}


__webpack_exports__.CONFIG_KEYS = CONFIG_KEYS;
__webpack_exports__.parseConfig = parseConfig;
/***/ })

};
;
