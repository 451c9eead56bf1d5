export const dropsComments = ['This effect starts'];
