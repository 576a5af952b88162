import { type MessagePort, parentPort } from 'node:worker_threads';
import { rejectionOf } from '../check/certificate.js';
import { writeFof } from '../translate/fof.js';
import { chooseMethod } from '../translate/translate.js';
import { Control } from './control.js';
import type { Jobs, Message } from './jobs.js';
import { Lane } from './lane.js';

function perform(message: Message): Jobs[keyof Jobs]['reply'] {
  const { question } = message;
  switch (message.kind) {
    case 'translate':
      return writeFof(question, chooseMethod(question, 'auto'));
    case 'check':
      return { rejection: rejectionOf(question, message.request) };
    case 'search': {
      const { attempts, wishes, memoryBytes } = message.request;
      const control = new Control(message.control);
      const lane = new Lane(question, attempts, wishes, memoryBytes);
      while (!lane.isOver && control.mayContinue()) {
        control.attempt = attempts.indexOf(lane.nextAttempt);
        lane.runSlice();
        control.inferences = lane.inferences;
      }
      return lane.ending();
    }
  }
}

const port = parentPort as MessagePort;
port.on('message', (message: Message) => port.postMessage(perform(message)));
