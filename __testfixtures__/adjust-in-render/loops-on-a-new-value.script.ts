export const mocks = { 'filter-kit': { useFilters: () => ({}) } };
export const differs = true;
