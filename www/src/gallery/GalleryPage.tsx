import { PageHeader } from '../ui/PageHeader';

export default function GalleryPage() {
  return <PageHeader title="Gallery" />;
}
