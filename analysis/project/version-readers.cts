/** Loaded when first needed: most runs on a few files ask about no version. */
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Semver from 'semver';
import type * as Yaml from 'yaml';

const semver = (): typeof Semver => require('semver');
const yaml = (): typeof Yaml => require('yaml');

export = { semver, yaml };
