export { PostForm as default } from '@/samples/PostForm';
