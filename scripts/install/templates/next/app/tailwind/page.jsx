import '@/samples/tailwind.css';

export { SquareToaster as default } from '@/samples/SquareToaster';
