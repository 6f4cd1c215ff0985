/** Tells the lab's other tabs that the store has changed. A tab does not hear itself. */
export interface Changes<Message> {
  announce(message: Message): void;
  /** Gives the function that stops it. */
  follow(listener: (message: Message) => void): () => void;
}

export function changesOf<Message>(subject: string): Changes<Message> {
  const channel = new BroadcastChannel(`pareto-lab/${subject}`);
  return {
    announce: (message) => channel.postMessage(message),
    follow(listener) {
      const hear = ({ data }: MessageEvent<Message>): void => listener(data);
      channel.addEventListener('message', hear);
      return () => channel.removeEventListener('message', hear);
    },
  };
}
