import { PageHeader } from '../ui/PageHeader';

export default function LearnPage() {
  return <PageHeader title="Learn" />;
}
