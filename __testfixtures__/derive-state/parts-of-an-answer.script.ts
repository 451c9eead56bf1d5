export const dropsComments = ['useEffect to count'];
