/** The only messages between the page and the main process. */
export const CHANNELS = {
  chooseFile: 'fanno:choose-file',
  report: 'fanno:report',
  listening: 'fanno:listening',
  message: 'fanno:message',
};
