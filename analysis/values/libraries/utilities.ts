/** Packages of plain functions. */
import type { Library } from './library.js';

/** Methods of Day.js and Moment that compare with the present when they are given no date. */
const COMPARISONS = '.diff .from .isAfter .isBefore .isSame .isSameOrAfter .isSameOrBefore .to';

const DIFFS = `diffArrays diffChars diffCss diffJson diffLines diffSentences diffTrimmedLines
  diffWords diffWordsWithSpace parsePatch structuredPatch`;

export const UTILITIES: readonly Library[] = [
  {
    packages: ['lodash', 'lodash-es'],
    version: '4.18.1',
    facts: {
      sharing: '*',
      pure: 'chain.* default.*',
      calling: `countBy differenceBy differenceWith dropWhile every filter find findIndex findKey
        findLast findLastIndex flatMap groupBy intersectionBy intersectionWith isEqualWith isMatchWith
        keyBy map mapKeys mapValues maxBy meanBy minBy omitBy orderBy partition pickBy reject some
        sortBy sumBy takeWhile times unionBy unionWith uniqBy uniqWith xorBy xorWith zipWith`,
      iterating: `each eachRight forEach forEachRight forIn forInRight forOwn forOwnRight reduce
        reduceRight tap transform`,
      impure: '.attempt .defer .delay .invoke .invokeMap .mixin .noConflict .result',
      indexing: 'memoize',
      deferring: 'after before bind curry debounce once partial partialRight throttle',
      mutating: `.assign .assignIn .assignInWith .assignWith .bindAll .defaults .extend .extendWith
        .fill .pull .pullAll .pullAllBy .pullAllWith .pullAt .remove .reverse`,
      merging: '.defaultsDeep .merge .mergeWith .set .setWith .unset .update .updateWith',
      nondeterministic: '.now .random .sample .sampleSize .shuffle .uniqueId',
      string:
        'camelCase capitalize join kebabCase snakeCase startCase toString trim truncate upperFirst',
      boolean: `every has includes isArray isBoolean isEmpty isEqual isFunction isNil isNull isNumber
        isObject isString isUndefined some`,
      picking: 'find findLast first get head last maxBy minBy nth',
      unstable: `chunk clone cloneDeep compact concat countBy difference differenceBy drop filter
        flatMap flatten fromPairs groupBy intersection keyBy keys map mapKeys mapValues memoize omit
        omitBy orderBy partition pick pickBy range reject slice sortBy take toPairs union unionBy uniq
        uniqBy values without zip`,
    },
  },
  {
    packages: ['ramda'],
    version: '0.32.0',
    facts: {
      sharing: '*',
      impure: 'andThen otherwise',
      doubtful: 'apply applyTo call forEach forEachObjIndexed invoker tap',
    },
  },
  {
    packages: ['date-fns'],
    version: '1.30.1, 4.4.0',
    facts: {
      pure: '*',
      impure: 'setDefaultOptions',
      localized: 'intlFormat intlFormatDistance',
      nondeterministic: `constructNow endOfToday endOfTomorrow endOfYesterday formatDistanceToNow
        formatDistanceToNowStrict isFuture isMatch isPast isThisHour isThisISOWeek isThisMinute
        isThisMonth isThisQuarter isThisSecond isThisWeek isThisYear isToday isTomorrow isYesterday
        startOfToday startOfTomorrow startOfYesterday`,
      string: 'format formatDistance formatISO',
      boolean: 'isAfter isBefore isEqual isSameDay isSameMonth isValid',
      unstable:
        'addDays addMonths endOfDay endOfMonth parse parseISO startOfDay startOfMonth subDays',
    },
    except: {
      '<2': { nondeterministic: 'distanceInWordsToNow isThisISOYear isThisIsoWeek isThisIsoYear' },
    },
  },
  {
    packages: ['date-fns-tz'],
    version: '3.2.0',
    facts: { pure: '*', nondeterministic: 'getTimezoneOffset' },
  },
  {
    packages: ['dayjs'],
    version: '1.11.23',
    facts: {
      pure: '*',
      impure: 'extend locale tz.setDefault updateLocale',
      clock: `default tz utc ${COMPARISONS}`,
      nondeterministic: '.calendar .fromNow .humanize .isToday .isTomorrow .isYesterday .toNow',
      localized: 'tz.guess',
      string: '.format',
      unstable: 'default .add .endOf .startOf .subtract .toDate',
    },
  },
  {
    packages: ['moment'],
    version: '2.31.0',
    facts: {
      pure: '* months',
      impure: 'defineLocale lang locale relativeTimeRounding relativeTimeThreshold updateLocale',
      clock: `default max min parseZone utc ${COMPARISONS}`,
      nondeterministic: 'now .calendar .fromNow .toNow',
      mutating: '.abs .add .endOf .local .parseZone .set .startOf .subtract .utc',
      accessor: `.date .dates .day .dayOfYear .days .hour .hours .isoWeek .isoWeekday .isoWeeks
        .isoWeekYear .lang .locale .millisecond .milliseconds .minute .minutes .month .months .quarter
        .quarters .second .seconds .utcOffset .week .weekday .weeks .weekYear .year .years .zone`,
      // `moment-timezone` adds these.
      doubtful: 'tz .tz',
      string: '.format',
      unstable: 'default duration parseZone unix utc .add .clone .endOf .startOf .subtract .toDate',
    },
  },
  {
    packages: ['luxon'],
    version: '3.7.2',
    facts: {
      pure: '*',
      impure: 'Settings.resetCaches',
      clock: 'DateTime.fromObject DateTime.local DateTime.utc',
      nondeterministic:
        'DateTime.now Info.hasDST Settings.now .diffNow .toRelative .toRelativeCalendar',
      localized: 'Info.* .resolvedLocaleOptions .toHuman .toLocaleParts',
    },
  },
  {
    packages: ['zod'],
    version: '4.6.7',
    facts: {
      pure: '*',
      impure: 'config z.config setErrorMap z.setErrorMap .meta .register',
      doubtful:
        '.decode .encode .implement .parseAsync .safeDecode .safeEncode .safeParseAsync .spa',
      validating: '.parse .safeParse',
      boolean: '.success',
    },
  },
  {
    packages: ['immer'],
    version: '11.2.15',
    facts: { drafting: 'default produce', pure: 'current isDraft original' },
  },
  {
    packages: ['diff'],
    version: '9.0.0',
    facts: { sharing: `${DIFFS} createPatch createTwoFilesPatch`, unstable: DIFFS },
  },
  {
    packages: ['buffer', 'node:buffer'],
    version: '6.0.3',
    facts: {
      sharing: 'Buffer.byteLength Buffer.compare Buffer.concat Buffer.from Buffer.isBuffer',
    },
  },
  { packages: ['fastest-levenshtein'], version: '1.0.16', facts: { pure: '*' } },
  {
    packages: ['js-base64'],
    version: '3.9.10',
    facts: {
      pure: 'Base64.decode Base64.encode decode encode encodeURI',
      string: 'Base64.decode Base64.encode decode encode encodeURI',
    },
  },
  {
    packages: ['pluralize'],
    version: '8.0.0',
    facts: { pure: 'default plural singular', string: 'default plural singular' },
  },
  { packages: ['classnames'], version: '2.5.1', facts: { pure: '*', string: 'default' } },
  { packages: ['clsx'], version: '2.1.1', facts: { pure: '*', string: 'clsx default' } },
  {
    packages: ['tailwind-merge'],
    version: '3.7.3',
    facts: { pure: '*', merging: 'mergeConfigs', string: 'twJoin twMerge' },
  },
  { packages: ['fast-deep-equal'], version: '3.1.3', facts: { pure: '*', boolean: '*' } },
  {
    packages: ['qs'],
    version: '6.17.2',
    facts: { pure: '*', string: 'stringify', unstable: 'parse' },
  },
  {
    packages: ['query-string'],
    version: '9.5.1',
    facts: { pure: '*', string: 'stringify stringifyUrl', unstable: 'parse parseUrl' },
  },
  {
    packages: ['uuid'],
    version: '14.0.3',
    facts: { pure: 'parse stringify v3 v5 validate version', nondeterministic: 'v1 v4 v6 v7' },
  },
  { packages: ['nanoid'], version: '5.1.16', facts: { nondeterministic: '*' } },
  { packages: ['i18next'], version: '26.7.2', facts: { live: 'exists t', string: 't' } },
  {
    packages: ['@wordpress/i18n'],
    version: '6.29.0',
    facts: { pure: '__ _n _nx _x isRTL sprintf', string: '__ _n _nx _x sprintf' },
  },
  { packages: ['@wordpress/url'], version: '4.56.0', facts: { pure: '*' } },
  {
    packages: ['memoize-one'],
    version: '7.0.0',
    facts: { forwarding: 'default', unstable: 'default' },
  },
  { packages: ['reselect'], version: '5.3.0', facts: { caching: 'createSelector' } },
];
