/** Packages of hooks. */
import type { Library } from './library.js';

const queryFields = (hooks: string[], fields: string[]): string =>
  hooks.flatMap((hook) => fields.map((field) => `${hook}.${field}`)).join(' ');

const QUERIES = ['useQuery', 'useInfiniteQuery', 'useSuspenseQuery'];
const ROUTE_DATA =
  'useLoaderData useLoaderDeps useLocation useParams useRouteContext useRouterState useSearch';
const FLAGS = ['isError', 'isLoading', 'isSuccess'];

const TANSTACK_QUERY = {
  query: queryFields(QUERIES, ['data', 'error']),
  stable: `${queryFields(['useMutation'], ['data', 'error', 'mutate', 'mutateAsync', 'reset', 'status'])}
    ${queryFields(QUERIES, ['dataUpdatedAt', 'fetchNextPage', 'fetchStatus', 'refetch', 'status'])}`,
  unstable: `useMutation ${QUERIES.join(' ')}`,
  boolean: `${queryFields(QUERIES, ['hasNextPage', 'isFetched', 'isFetching', 'isFetchingNextPage', 'isRefetching'])}
    ${queryFields([...QUERIES, 'useMutation'], [...FLAGS, 'isPending'])}`,
};

export const HOOK_LIBRARIES: readonly Library[] = [
  {
    // React's hooks have an analysis of their own.
    packages: ['react', 'preact/compat', '@wordpress/element'],
    version: '19.3.1; Preact 10.29.8; element 8.8.0',
    facts: {
      pure: 'Children.* cloneElement createElement createRef isValidElement',
      boolean: 'isValidElement',
      unstable: 'Children.map Children.toArray cloneElement createElement',
    },
  },
  {
    packages: [
      'react-router',
      'react-router-dom',
      'react-router-dom-v5-compat',
      '@remix-run/react',
    ],
    version: '5.3.4, 6.30.6, 7.18.8; Remix 2.17.5',
    facts: {
      pure: `createSearchParams generatePath matchPath useSearchParams.0.get useSearchParams.0.getAll`,
      impure: 'useHistory.* useNavigate useSearchParams.1',
      // Outside a matched route, `useParams()` itself is a new `{}` each time.
      stable: `useActionData useHistory useLoaderData useLocation useMatches useNavigate useNavigation
        useNavigationType useOutletContext useParams.* useRouteLoaderData useSearchParams.*`,
      unstable: 'createSearchParams useSearchParams',
      text: 'useLocation.hash useLocation.pathname useLocation.search useParams.* useSearchParams.0.get',
    },
  },
  {
    packages: ['next/navigation', 'next/router'],
    version: '16.5.2',
    facts: {
      pure: 'useSearchParams.get useSearchParams.getAll',
      impure: 'useRouter.*',
      stable: 'useParams usePathname useRouter useSearchParams',
      text: 'usePathname useRouter.asPath useRouter.pathname useSearchParams.get',
    },
    // The value of a catch-all segment is then a new array too.
    except: {
      '<13.5': { unstable: 'useParams' },
      '13.5.0 - 13.5.5': { doubtful: 'useParams' },
    },
  },
  {
    packages: ['@tanstack/react-router'],
    version: '1.171.0',
    generated: [/^use[A-Z]\w+$/, '$&'],
    facts: {
      impure: 'useNavigate',
      query: ROUTE_DATA,
      hydrating: ROUTE_DATA,
      stable: 'useNavigate',
      constant: 'useRouter',
      doubtful: 'useRouter.*',
    },
  },
  {
    packages: ['nuqs'],
    version: '2.10.3',
    facts: { impure: 'useQueryState.1', keyed: 'useQueryState.*', unstable: 'useQueryState' },
  },
  {
    packages: ['use-query-params'],
    version: '2.2.2',
    facts: { impure: 'useQueryParam.1', keyed: 'useQueryParam.*', unstable: 'useQueryParam' },
  },
  {
    packages: ['next-auth/react'],
    version: '4.24.15',
    facts: { stable: 'useSession.*', text: 'useSession.status' },
  },
  {
    packages: ['next-themes'],
    version: '0.4.6',
    facts: { stable: 'useTheme', text: 'useTheme.resolvedTheme useTheme.theme' },
  },
  {
    packages: ['react-native'],
    version: '0.86.3',
    facts: {
      pure: 'Animated.Value Animated.ValueXY',
      sharing: 'Platform.select StyleSheet.compose StyleSheet.flatten',
      impure: 'Alert.* Keyboard.dismiss LayoutAnimation.* Linking.*',
      live: 'Appearance.getColorScheme Dimensions.get PixelRatio.*',
      stable: 'useWindowDimensions',
      text: 'useColorScheme',
      subscribing: 'useColorScheme',
    },
  },
  {
    packages: ['react-native-reanimated'],
    version: '4.8.1',
    facts: {
      constant: 'useSharedValue',
      doubtful: 'useSharedValue.*',
      observable: 'useDerivedValue useSharedValue',
    },
  },
  {
    packages: ['react-native-safe-area-context'],
    version: '5.11.1',
    facts: { stable: 'useSafeAreaInsets' },
  },
  {
    packages: ['@react-navigation/core', '@react-navigation/native'],
    version: '7.25.1',
    facts: {
      stable: 'useNavigation useRoute',
      boolean: 'useIsFocused',
      subscribing: 'useIsFocused',
    },
  },
  {
    packages: ['react-redux'],
    version: '7.2.9, 9.3.1',
    facts: {
      pure: 'shallowEqual',
      impure: 'useDispatch',
      constant: 'useDispatch useStore',
      selecting: 'useSelector',
    },
  },
  {
    packages: ['@reduxjs/toolkit'],
    version: '2.16.0',
    generated: [/^use\w*Query$/, 'useQuery'],
    facts: {
      nondeterministic: 'nanoid',
      caching: 'createSelector',
      drafting: 'createNextState',
      impure: 'configureStore.dispatch',
      live: 'configureStore.getState',
      query: 'useQuery.currentData useQuery.data useQuery.error',
      boolean: queryFields(['useQuery'], [...FLAGS, 'isFetching']),
    },
  },
  {
    packages: ['zustand'],
    version: '4.5.7, 5.1.0',
    facts: {
      selecting: 'create createWithEqualityFn default useStore',
      live: 'create.getState createStore.getState createWithEqualityFn.getState default.getState',
    },
  },
  {
    packages: ['mobx', 'mobx-react', 'mobx-react-lite'],
    version: '7.1.8; mobx-react-lite 5.1.4',
    facts: {
      impure: 'autorun configure reaction runInAction when',
      live: 'entries get has keys toJS values',
      observable: 'makeAutoObservable makeObservable observable useLocalObservable',
      constant: 'useLocalObservable',
    },
  },
  {
    packages: ['jotai'],
    version: '2.20.3',
    facts: {
      impure: 'useAtom.1 useSetAtom',
      stable: 'useAtom.* useAtomValue useSetAtom',
      unstable: 'useAtom',
    },
  },
  {
    packages: ['@tanstack/react-query', 'react-query'],
    version: '3.39.3, 4.44.0, 5.108.9',
    facts: {
      ...TANSTACK_QUERY,
      forwarding: 'infiniteQueryOptions queryOptions',
      stable: `${TANSTACK_QUERY.stable} useQueryClient`,
    },
  },
  {
    packages: ['@trpc/react-query', '@trpc/next', '@trpc/tanstack-react-query'],
    version: '11.25.2',
    // Its `useSuspenseQuery` gives a pair.
    generated: [/^use(Query|InfiniteQuery|Mutation|Utils)$/, '$&'],
    facts: { ...TANSTACK_QUERY, stable: `${TANSTACK_QUERY.stable} useUtils` },
  },
  {
    packages: ['@tanstack/react-table'],
    version: '8.21.3',
    facts: {
      pure: 'createColumnHelper',
      // The table lasts, but each render gives it new options.
      constant: 'useReactTable',
      doubtful: 'useReactTable.*',
    },
  },
  {
    packages: ['@apollo/client'],
    version: '3.14.1, 4.3.8',
    facts: { query: 'useQuery.data', stable: 'useQuery.error', boolean: 'useQuery.loading' },
  },
  {
    packages: ['swr', 'swr/immutable'],
    version: '2.5.1',
    facts: {
      query: 'default.data',
      stable: 'default.error default.mutate',
      unstable: 'default',
      hydrating: 'default',
      boolean: 'default.isLoading default.isValidating',
    },
  },
  {
    packages: ['react-i18next'],
    version: '15.7.4, 17.1.13',
    facts: {
      pure: 'useTranslation.t useTranslation.0',
      stable: 'useTranslation.*',
      string: 'useTranslation.t useTranslation.0',
      text: 'useTranslation.i18n.language',
    },
  },
  {
    packages: ['react-intl'],
    version: '12.2.3',
    facts: {
      pure: 'defineMessages useIntl.*',
      clock:
        'useIntl.formatDate useIntl.formatDateToParts useIntl.formatTime useIntl.formatTimeToParts',
      stable: 'useIntl',
    },
  },
  {
    packages: ['next-intl', 'use-intl'],
    version: '4.16.2; use-intl 4.16.1',
    facts: { pure: 'useTranslations', stable: 'useLocale useTranslations' },
  },
  {
    packages: ['formik'],
    version: '2.4.9',
    facts: {
      pure: 'getIn setIn',
      picking: 'getIn',
      stable: 'useField.0.value useField.1.* useFormik.* useFormikContext',
      doubtful: 'useFormik.resetForm',
      unstable: 'useField useField.0 useField.1 useFormik',
    },
  },
  {
    packages: ['react-hook-form'],
    version: '7.10.1 to 7.94.0',
    facts: {
      live: 'useForm.getValues useForm.watch useFormContext.getValues useFormContext.watch',
      stable: 'useFieldArray.fields useForm useForm.formState.* useFormContext',
      keyed: 'useForm.watch useFormContext.watch useWatch',
      doubtful: 'useForm.formState',
    },
    except: {
      '<7.13': { unstable: 'useForm' },
      '7.13 - 7.14': { doubtful: 'useForm.watch useFormContext.watch' },
    },
  },
  {
    packages: ['antd'],
    version: '5.29.3',
    facts: {
      impure: 'App.useApp.* Modal.* message.* notification.*',
      live: 'Form.useForm.0.getFieldValue Form.useForm.0.getFieldsValue',
      stable: 'App.useApp Form.useForm.0 Form.useWatch Grid.useBreakpoint',
      unstable: 'Form.useForm',
    },
  },
  {
    packages: ['react-dnd'],
    version: '16.0.1',
    facts: {
      stable: 'useDrag.0 useDragLayer useDrop.0',
      collecting: 'useDrag.0 useDrop.0',
      boolean: '.canDrag .canDrop .didDrop .isDragging .isOver',
    },
  },
  {
    packages: ['react-use'],
    version: '17.6.1',
    facts: { stable: 'useLocation useMeasure.1 useToggle.0 useWindowSize' },
  },
  { packages: ['use-debounce'], version: '10.1.1', facts: { stable: 'useDebounce.0' } },
  {
    packages: ['usehooks-ts'],
    version: '3.1.1',
    facts: { stable: 'useDebounceValue.0 useLocalStorage.0 useWindowSize' },
  },
  {
    packages: ['@mui/material', '@mui/material/styles'],
    version: '9.6.0',
    facts: { stable: 'useTheme', boolean: 'useMediaQuery', subscribing: 'useMediaQuery' },
  },
  { packages: ['styled-components'], version: '6.7.0', facts: { stable: 'useTheme' } },
  { packages: ['@emotion/react'], version: '11.14.0', facts: { stable: 'useTheme' } },
  {
    packages: ['use-sync-external-store', 'use-sync-external-store/shim'],
    version: '1.7.0',
    facts: { stable: 'useSyncExternalStore', subscribing: 'useSyncExternalStore' },
  },
  {
    packages: ['@wordpress/data'],
    version: '10.56.0',
    facts: {
      impure: 'dispatch useDispatch.*',
      live: 'select',
      stable: 'useDispatch useRegistry',
      memoizing: 'useSelect',
      boolean: '.hasFinishedResolution .hasStartedResolution',
    },
  },
  {
    packages: ['@wordpress/compose'],
    version: '8.9.0',
    facts: {
      boolean: 'useMediaQuery useReducedMotion useViewportMatch',
      subscribing: 'useMediaQuery useReducedMotion useViewportMatch',
    },
  },
];
