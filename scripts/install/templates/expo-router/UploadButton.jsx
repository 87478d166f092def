import { Button } from 'react-native';
import { apiUrl } from './api';
import { uploadWithToast } from './recipes/upload';

// More than a socket's buffers hold, so the upload stays partway while the server does not read.
const FILE_BYTES = 32_000_000;

function upload() {
  const body = new FormData();
  body.append('file', new Blob([new Uint8Array(FILE_BYTES)]));
  uploadWithToast(apiUrl('upload'), body, 'film.mov');
}

export const UploadButton = () => <Button title="Upload" onPress={upload} />;
