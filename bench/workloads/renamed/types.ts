export interface Value {
  userId: number;
  firstName: string;
  lastName: string;
  emailAddress: string;
  isActive: boolean;
  loginCount: number;
  createdAt: string;
  isAdmin: boolean;
}

export interface Wire {
  user_id: number;
  first_name: string;
  last_name: string;
  email_address: string;
  is_active: boolean;
  login_count: number;
  created_at: string;
  is_admin: boolean;
}
